import type { Fix, Fixer, Range } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import type { Context } from "../../define-rule.js";
import { hasComments } from "../text/comments.js";
import { indexOfCode } from "../text/scan.js";

/** Reports the braces that end a node, from the first `{` after an offset, unless a comment explains them. */
export function reportEmptyBraces(
  context: Context<unknown, "empty" | "addComment">,
  node: Node,
  from = node.range[0],
): void {
  const range: Range = [indexOfCode(context.sourceCode, "{", from), node.range[1]];
  if (hasComments(context.sourceCode, { range })) return;
  const fix = (fixer: Fixer): Fix => fixer.replaceTextRange([range[0] + 1, range[1] - 1], " /* empty */ ");
  context.report({ range, messageId: "empty", suggest: [{ messageId: "addComment", fix }] });
}
