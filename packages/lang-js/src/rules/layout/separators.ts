/** The commas between the items of a list. */
import type { Fix, Range } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { indexOfCode } from "../../helpers/text/scan.js";
import { characterAt, hasLineBreak, sideAfter, sideBefore, type Side } from "./gaps.js";
import { replaceGap } from "./line-breaks.js";

export interface Separator {
  before: Side;
  after: Side;
  /** Whether a line ends on either side of the comma. */
  isBroken: boolean;
}

/** The comma that follows an item and its parentheses. */
export function separatorAfter(sourceCode: SourceCode, item: Node): Separator {
  const comma = characterAt(indexOfCode(sourceCode, ",", item.range[1]));
  const before = sideBefore(sourceCode, comma);
  const after = sideAfter(sourceCode, comma);
  return { before, after, isBroken: hasLineBreak(sourceCode, [before.gap[0], after.gap[1]]) };
}

/** Takes out a line break after the comma, or else the one before it. */
export function joinItems(sourceCode: SourceCode, { before, after }: Separator): Fix | null {
  return hasLineBreak(sourceCode, after.gap) ? replaceGap(after, " ") : replaceGap(before, "");
}

/** Each item that has a successor, with that successor. Holes have no neighbours. */
export function neighbours<Item>(items: readonly (Item | null)[]): [Item, Item][] {
  const pairs: [Item, Item][] = [];
  for (let index = 1; index < items.length; index++) {
    const [left, right] = [items[index - 1], items[index]];
    if (left && right) pairs.push([left, right]);
  }
  return pairs;
}

export function rangeBetween(left: Node, right: Node): Range {
  return [left.range[1], right.range[0]];
}
