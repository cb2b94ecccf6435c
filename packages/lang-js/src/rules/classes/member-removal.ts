import type { Range } from "@polyglint/core";
import type { ClassBody, ClassElement } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { endsInOpenExpression } from "../../helpers/fixes/semicolons.js";
import { lineStartOf } from "../../helpers/text/lines.js";
import { nextTokenStart, previousTokenEnd } from "../../helpers/text/scan.js";

/** The field before a member, if it has no `;` and its value would run into the next member without this one. */
export function fieldKeptApartBy(sourceCode: SourceCode, member: ClassElement): ClassElement | undefined {
  const members = (member.parent as ClassBody).body;
  const previous = members[members.indexOf(member) - 1];
  if ((previous?.type !== "PropertyDefinition" && previous?.type !== "AccessorProperty") || !previous.value) return;
  const next = sourceCode.getText(sourceCode.getTokenAfter(member));
  const isOperator = next === "*" || next === "in" || next === "instanceof";
  if (endsInOpenExpression(sourceCode, previous)) return isOperator || next === "[" ? previous : undefined;
  // An index cannot follow `a++` or `a as T`, but an operator can.
  return isOperator && !/[;}]$/.test(sourceCode.getText(previous)) ? previous : undefined;
}

/** White space between two tokens or comments. It may be empty. */
interface Gap {
  start: number;
  end: number;
  lineBreaks: number;
}

/**
 * A member, the comments about it, and the white space that it leaves behind. The gaps around the member divide the
 * text into paragraphs, and the member takes its own paragraph along, up to the end of its last line.
 */
export function rangeWithComments(sourceCode: SourceCode, { range }: ClassElement): Range {
  const before = gapsIn(sourceCode, [previousTokenEnd(sourceCode, range[0]), range[0]]);
  const after = gapsIn(sourceCode, [range[1], nextTokenStart(sourceCode, range[1])]);
  const opening = before.findLast((gap) => gap.lineBreaks > 1) ?? before.find((gap) => gap.lineBreaks > 0);
  const closing = after.find((gap) => gap.lineBreaks > 0);

  if (opening && closing) return [lineStartOf(sourceCode, opening.end), lineStartOf(sourceCode, closing.end)];
  // The member shares a line with other code, and a comment there may be about that code. Only one gap goes.
  if (opening) return [range[0], after[0]!.end];
  return [before.length === 1 ? before[0]!.start : range[0], range[1]];
}

/** The gaps in a range that has no code. */
function gapsIn(sourceCode: SourceCode, range: Range): Gap[] {
  const comments = sourceCode.getCommentsInside({ range });
  return [range[0], ...comments.map((comment) => comment.range[1])].map((start, index) => {
    const end = comments[index]?.range[0] ?? range[1];
    return { start, end, lineBreaks: sourceCode.getLineFromIndex(end) - sourceCode.getLineFromIndex(start) };
  });
}
