import type { ParseContext, ParseResult } from "@polyglint/core";
import type { JsOptions } from "../options.js";
import type { JsSyntax } from "../syntax.js";
import { dialectOf } from "./dialect.js";
import { finishTree } from "./finish-tree.js";
import { parseWithOxc } from "./oxc.js";
import { tokenize } from "./tokens.js";
import { visitorKeys } from "./visitor-keys.js";

export function parse(text: string, { filePath, options }: ParseContext<JsOptions>): ParseResult<JsSyntax> {
  const dialect = dialectOf(filePath, options);
  const tree = parseWithOxc(text, dialect);
  finishTree(tree, text, dialect);
  return {
    ast: tree.program as JsSyntax["root"],
    comments: tree.comments,
    visitorKeys,
    tokens: () => tokenize(tree, text, dialect.typescript) as JsSyntax["token"][],
  };
}
