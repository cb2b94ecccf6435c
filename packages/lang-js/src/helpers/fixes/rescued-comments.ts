import type { SourceCode } from "../../define-rule.js";
import { contains, type Ranged } from "../text/ranges.js";

/** The comments that a rewrite of `outer` would lose, as a text that code can follow. */
export function rescuedComments(sourceCode: SourceCode, outer: Ranged, kept: Ranged[], afterBlock = ""): string {
  return sourceCode
    .getCommentsInside(outer)
    .filter((comment) => !kept.some((part) => contains(part, comment)))
    .map((comment) => sourceCode.getText(comment) + (comment.type === "Line" ? sourceCode.lineEnd : afterBlock))
    .join("");
}
