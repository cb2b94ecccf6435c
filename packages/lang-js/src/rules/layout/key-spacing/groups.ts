import type { Node, NodeOfType } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { endLineOf, lineOf } from "../../../helpers/text/lines.js";
import { hasColon } from "../../../helpers/syntax/members.js";
import { indexOfCode, nextTokenStart } from "../../../helpers/text/scan.js";

export type KeyValuePair = NodeOfType<"Property">;

export function isKeyValuePair(node: Node): node is KeyValuePair {
  return node.type === "Property" && hasColon(node);
}

export function colonOf(sourceCode: SourceCode, { key }: KeyValuePair): number {
  return indexOfCode(sourceCode, ":", key.range[1]);
}

/** The runs of pairs that are aligned with each other. A blank line or a value of several lines ends a run. */
export function groupsOf(sourceCode: SourceCode, members: readonly Node[]): KeyValuePair[][] {
  const groups: KeyValuePair[][] = [];
  members.forEach((member, index) => {
    const previous = members[index - 1];
    if (!previous || !followsClosely(sourceCode, previous, member)) groups.push([]);
    if (isKeyValuePair(member)) groups.at(-1)!.push(member);
  });
  return groups.filter((group) => group.length > 0);
}

function followsClosely(sourceCode: SourceCode, previous: Node, member: Node): boolean {
  const start = isKeyValuePair(member) ? nextTokenStart(sourceCode, colonOf(sourceCode, member) + 1) : member.range[0];
  const valueLine = sourceCode.getLineFromIndex(start);
  let line = lineOf(sourceCode, previous);
  if (valueLine - line <= 1) return true;
  for (const comment of sourceCode.getCommentsBefore(member)) {
    if (lineOf(sourceCode, comment) - line > 1) return false;
    line = endLineOf(sourceCode, comment);
  }
  return valueLine - line <= 1;
}
