import type { Fix, Fixer, Range } from "@polyglint/core";
import type { ClassBody, ClassElement, Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { endLineOf, isOnSameLine, lineOf, lineStartOf } from "../../../helpers/text/lines.js";
import type { Ranged } from "../../../helpers/text/ranges.js";

/** Removes a class member with the comments that belong to it, and its lines if nothing else is on them. */
export function removeMember(sourceCode: SourceCode, fixer: Fixer, member: ClassElement): Fix[] {
  const fixes = [fixer.removeRange(removalRange(sourceCode, member))];
  const { body } = member.parent as ClassBody;
  const previous = body[body.indexOf(member) - 1];
  if (previous && wouldRunOn(sourceCode, previous, sourceCode.getTokenAfter(member)!.value))
    fixes.push(fixer.insertTextAfter(previous, ";"));
  return fixes;
}

function removalRange(sourceCode: SourceCode, member: Node): Range {
  const sameLine = (left: Ranged, right: Ranged): boolean => isOnSameLine(sourceCode, left, right);
  const tokenBefore = sourceCode.getTokenBefore(member)!;
  const tokenAfter = sourceCode.getTokenAfter(member)!;

  if (sameLine(tokenBefore, member)) return [tokenBefore.range[1], member.range[1]];

  let first: Ranged = member;
  let last: Ranged = member;
  // A comment by a line that the member shares may be about the other code.
  if (!sameLine(member, tokenAfter)) {
    for (const comment of sourceCode.getCommentsBefore(member).reverse()) {
      const opensLine = !sameLine(sourceCode.getTokenBefore(comment, { includeComments: true })!, comment);
      if (!opensLine || lineOf(sourceCode, first) - endLineOf(sourceCode, comment) > 1) break;
      first = comment;
    }
    last = sourceCode.getCommentsAfter(member).findLast((comment) => sameLine(member, comment)) ?? member;
  }

  const before = sourceCode.getTokenBefore(first, { includeComments: true })!;
  const after = sourceCode.getTokenAfter(last, { includeComments: true })!;
  if (sameLine(last, after)) return [first.range[0], after.range[0]];
  if (sameLine(before, first)) return [first.range[0], last.range[1]];
  const lineStart = (item: Ranged): number => lineStartOf(sourceCode, item.range[0]);
  return [lineStart(first), lineStart(after)];
}

/** Whether a field without a `;` would take the next member's first token as more of its value. */
function wouldRunOn(sourceCode: SourceCode, previous: Node, nextToken: string): boolean {
  if (previous.type !== "PropertyDefinition" || !previous.value || sourceCode.text[previous.range[1] - 1] === ";")
    return false;
  const last = sourceCode.getNodeByRangeIndex(previous.range[1] - 1);
  if (last?.type === "BlockStatement" && last.parent.type === "ArrowFunctionExpression") return false;
  if (last?.type === "UpdateExpression" && nextToken === "[") return false;
  return ["[", "*", "in", "instanceof"].includes(nextToken);
}
