import * as z from "zod/mini";
import { Source } from "../../../../core/src/source/source-code.js";
import { js } from "../../language.js";

export function parse(text, file = "a.js") {
  const context = { filePath: `/${file}`, options: z.parse(js.options, {}) };
  return new Source({ text, parsed: js.parse(text, context), language: js, languageName: "js", context });
}

/** Parses code in which «…» marks a node. Returns the source code and the innermost node with that range. */
export function marked(code, file) {
  const [start, end] = [code.indexOf("«"), code.indexOf("»") - 1];
  const sourceCode = parse(code.replace(/[«»]/g, ""), file);
  let node = sourceCode.getNodeByRangeIndex(start);
  while (node.range[0] !== start || node.range[1] !== end) node = node.parent;
  return [sourceCode, node];
}
