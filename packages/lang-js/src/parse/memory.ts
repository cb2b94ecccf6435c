import { ParseError } from "@polyglint/core";
import { commentEnd, stringEnd, templateTextEnd, UNSURE } from "./depth/literals.js";
import { wordEnd } from "./depth/words.js";
import { isAsciiWordPart, isDigit } from "./tokens.js";

/** What a token takes of the heap once its file is linted: its node, its scope or reference, perhaps a problem. */
const COSTS = {
  oxc: { token: 1000, literal: 400 },
  // Babel's own tree, with its lines and columns, lives until ours is copied from it.
  babel: { token: 1300, literal: 1300 },
};
const WITHOUT_A_NODE = new Set(",)]}:.");

/** Below this length, a text fits in any heap that Node.js chooses by itself. */
const ALWAYS_FITS = 150_000;

/** A full heap ends the process, so a text whose tree would fill it is refused. */
export function checkRoomFor(text: string, parser: keyof typeof COSTS): void {
  if (text.length < ALWAYS_FITS) return;
  const limit = process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit;
  if (text.length * COSTS[parser].token < limit) return;
  const needed = estimateHeapBytes(text, COSTS[parser]);
  if (needed < limit) return;
  const [neededMb, limitMb] = [needed, limit].map((bytes) => Math.ceil(bytes / 2 ** 20));
  throw new ParseError(
    `The file has too much code: linting it takes about ${neededMb} MB of memory, and the limit is ${limitMb} MB. ` +
      `Ignore the file, or set NODE_OPTIONS=--max-old-space-size=${neededMb}`,
    0,
  );
}

/** It reads regular expressions and the text of JSX as code, which is close enough for an estimate. */
export function estimateHeapBytes(text: string, { token, literal } = COSTS.oxc): number {
  let bytes = 0;
  /** For each open brace, whether it is the `${` of a template. */
  const braces: boolean[] = [];
  for (let at = 0; at < text.length;) {
    const code = text.charCodeAt(at);
    const sign = text[at]!;
    let end = UNSURE;
    if (sign === '"' || sign === "'") end = stringEnd(text, at);
    else if (sign === "/" && (text[at + 1] === "/" || text[at + 1] === "*")) end = commentEnd(text, at);
    else if (sign === "`" || (sign === "}" && braces.pop())) {
      end = templateTextEnd(text, at + 1);
      if (text[end - 1] === "{") braces.push(true);
    } else if (sign === "{") braces.push(false);

    if (end !== UNSURE || isDigit(code)) bytes += literal;
    else if (code > 32 && !WITHOUT_A_NODE.has(sign)) bytes += sign === ";" ? literal : token;
    if (end === UNSURE) end = isAsciiWordPart(code) || code > 127 ? wordEnd(text, at) : at + 1;
    at = end;
  }
  return bytes;
}
