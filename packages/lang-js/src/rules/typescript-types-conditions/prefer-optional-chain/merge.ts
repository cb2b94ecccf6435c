import type { Fix, Range } from "@polyglint/core";
import type { Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { joinCode, removeCode, replaceCode } from "../../../helpers/fixes/edits.js";
import { afterSemicolon } from "../../../helpers/fixes/semicolons.js";
import { rangeWithParentheses } from "../../../helpers/text/parentheses.js";
import { contains } from "../../../helpers/text/ranges.js";
import { joinPaths } from "./paths.js";
import type { Run } from "./runs.js";

export interface Merge {
  /** The run, with the parentheses that touch it and go with it. */
  range: Range;
  edits: Fix[];
  losesComment: boolean;
}

/** Replaces a run by its last operand, with one optional chain as the subject. */
export function mergeRun(sourceCode: SourceCode, { guards: [first, ...guards], end }: Run): Merge {
  const chain = joinPaths(sourceCode, [first.path, ...[...guards, end].map(({ path }) => path)]);
  const before = sourceCode.text.slice(end.operand.range[0], end.subject.range[0]);
  const after = sourceCode.text.slice(end.subject.range[1], end.operand.range[1]);
  const text = joinCode(before, chain, after);

  // A pair of parentheses that has only one of its two in the run must go as a whole.
  const inner: Range = [first.operand.range[0], end.operand.range[1]];
  const withParentheses = (node: Node): Range => rangeWithParentheses(sourceCode, node);
  const opening = groupsAround(first.operand, end.operand).map((node): Range => [
    withParentheses(node)[0],
    node.range[0],
  ]);
  const closing = groupsAround(end.operand, first.operand).map((node): Range => [
    node.range[1],
    withParentheses(node)[1],
  ]);
  const range: Range = [
    opening.reduce((start, [from, to]) => (to === start ? from : start), inner[0]),
    closing.reduce((stop, [from, to]) => (from === stop ? to : stop), inner[1]),
  ];
  const apart = [...opening, ...closing].filter((each) => each[0] < each[1] && !contains({ range }, { range: each }));
  const wasParenthesized = range[0] < inner[0];
  const code = wasParenthesized ? text : afterSemicolon(sourceCode, first.operand, text);
  return {
    range,
    edits: [replaceCode(sourceCode, range, code), ...removeCode(sourceCode, ...apart)],
    losesComment: sourceCode
      .getCommentsInside({ range })
      .some((comment) => !text.includes(sourceCode.getText(comment))),
  };
}

/** An operand and the expressions around it that do not hold the other operand, from the inside out. */
function groupsAround(operand: Node, other: Node): Node[] {
  const groups: Node[] = [];
  for (let node: Node | null | undefined = operand; node && !contains(node, other); node = node.parent)
    groups.push(node);
  return groups;
}
