/** What a semicolon does at the end of a statement or class member, by the rules of automatic semicolon insertion. */
import type { Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { continuesExpression } from "../../../helpers/fixes/semicolons.js";
import { nextTokenStart } from "../../../helpers/text/scan.js";
import { ownerOf } from "../brackets.js";
import { hasLineBreak } from "../gaps.js";
import { endOfCode, hasOpenEnd } from "../terminators.js";

/**
 * - `plain`: the code ends there with or without a semicolon, and a reader sees that.
 * - `deceptive`: the code ends there too, but the next line looks like more of it, as in `import "a"` above `[b] = c`.
 * - `open`: only the semicolon keeps the code apart from what follows.
 */
export type Boundary = "plain" | "deceptive" | "open";

/** Operators that can also open something: `<` opens JSX or a type assertion, and the others open a class member. */
const OPERATOR = /[<*]|in(?:stanceof)?(?![\w$])/y;
/** The words that the grammar lets a line break part from the member that they modify. */
const MODIFIER = /^(?:[gs]et|static)$/;

export function boundaryAfter(sourceCode: SourceCode, node: Node): Boundary {
  const { text } = sourceCode;
  const next = nextTokenStart(sourceCode, node.range[1]);
  const endsScript = next === text.length || text.startsWith("</", next);
  if (endsScript || "};".includes(text[next]!)) return "plain";
  OPERATOR.lastIndex = next;
  const looksJoined = OPERATOR.test(text) || continuesExpression(text.slice(next, next + 2));
  const end = endOfCode(sourceCode, node);
  // Without a semicolon, the parser has already shown that the code ends here.
  const isProven = end === node.range[1];
  if (!isProven && (!hasLineBreak(sourceCode, [end, next]) || endsInModifier(node, end))) return "open";
  if (!looksJoined) return "plain";
  return isProven || !takesOperator(sourceCode, node, end) ? "deceptive" : "open";
}

/** A field such as `get;` would turn the next member into a getter. A member cannot be `static` twice. */
function endsInModifier(node: Node, end: number): boolean {
  if (!("static" in node && "key" in node) || node.key.type !== "Identifier" || node.key.range[1] !== end) return false;
  return MODIFIER.test(node.key.name) && !(node.static && node.key.name === "static");
}

/** No operator can follow the braces of `() => {}`. */
function takesOperator(sourceCode: SourceCode, node: Node, end: number): boolean {
  if (!hasOpenEnd(node)) return false;
  const last = ownerOf(sourceCode, end - 1, node);
  return last.type !== "BlockStatement" || last.parent.type !== "ArrowFunctionExpression";
}
