import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";

const DOTTED_NAME = /^[a-z_$][\w$]*(?:\.[a-z_$][\w$]*)*$/i;

/** Whether two nodes are the same code, apart from white space and comments. */
export function haveSameTokens(sourceCode: SourceCode, left: Node, right: Node): boolean {
  if (left.type !== right.type) return false;
  if (sourceCode.getText(left) === sourceCode.getText(right)) return true;
  return couldMatch(sourceCode, left, right) && tokenKeyOf(sourceCode, left) === tokenKeyOf(sourceCode, right);
}

/** A string that two nodes share just when they have the same tokens, to find repeats with a `Set`. */
export function tokenKeyOf(sourceCode: SourceCode, node: Node): string {
  const text = sourceCode.getText(node);
  if (node.type === "Literal") return text;
  if (DOTTED_NAME.test(text)) return text.replaceAll(".", "\0.\0");
  return sourceCode
    .getTokens(node)
    .map((token) => token.value)
    .join("\0");
}

/** Tells most nodes apart by their text, which spares tokenizing the file. */
function couldMatch(sourceCode: SourceCode, left: Node, right: Node): boolean {
  const [a, b] = [left, right].map((node) => sourceCode.getText(node).replace(/\s+/g, ""));
  return a === b || /\/[/*]|\\u/.test(`${a} ${b}`);
}
