/** The items of a list are indented from its opener, or stand in the column of the first item. */
import { firstIndexWhere } from "@polyglint/core";
import { isInStatementList } from "../../../helpers/syntax/statements.js";
import { nodesIn, resolve, type Layout, type Outline, type Span } from "./outline.js";
import type { List } from "./shape.js";
import { NONE, type TokenTable } from "./token-table.js";

/** The tokens on both sides of a list's items. A list that a keyword opens has no closer. */
interface Bounds {
  open: number;
  end: number;
  isClosed: boolean;
}

/** Returns the opener of the list, or `NONE` if the node is written without it, as `a => b` and `new A` are. */
export function placeList(list: List, outline: Outline, layout: Layout): number {
  const { tokens, plan } = layout;
  const depth = resolve(list.by, outline.node, layout);
  const bounds = boundsOf(list, outline, tokens);
  if (!bounds || depth === undefined) return NONE;
  const { open, end, isClosed } = bounds;
  const items = outline.children.filter(({ first }) => first > open && first < end && !tokens.isBlank(first));
  const lastItem = items.at(-1);
  const levels = typeof depth === "number" ? depth : 1;

  if (list.under) placeOpener(open, list.under, outline, layout);
  if (list.stacked && depth === levels && lastItem && tokens.line(lastItem.first) > tokens.line(open)) {
    plan.shiftAll(open + 1, end - 1, open, levels * plan.levelWidth);
  } else {
    plan.hangAll(open + 1, end - 1, open, levels);
  }
  if (isClosed) {
    // The closer of a tag may be two tokens: `/>`.
    plan.hangAll(end, list.within === "tag" ? outline.last : end, open, 0);
  } else if (lastItem && lastItem.last < outline.last && tokens.is(outline.last, ";")) {
    // The `;` of `var a, b;` serves as the closer of aligned items. After others it may stand anywhere.
    if (depth === "first") plan.hang(outline.last, open, 0);
    else plan.release(outline.last);
  }
  const aligned = depth === "first" ? alignWithFirst(items, open, layout) : undefined;
  if (isClosed || depth !== levels) handLevelDown(items, open, aligned, layout);
  if (depth === "off") for (const { node } of items) plan.release(tokens.firstWithParentheses(node, open));
  return open;
}

/** Puts the items that open a line in the column of the first, and returns them. A list that opens with a hole has none. */
function alignWithFirst([head, ...rest]: Span[], open: number, { tokens, plan }: Layout): Set<Span> {
  const startOf = ({ node }: Span): number => tokens.firstWithParentheses(node, open);
  const column = tokens.after(open);
  if (!head || startOf(head) !== column) return new Set();
  const leaders = rest.filter((item) => tokens.leader(startOf(item)) === startOf(item));
  for (const item of leaders) plan.align(startOf(item), column);
  return new Set(leaders);
}

/** The first item that leaves the opener's line sets the level for the rest of the list, as in `[{ … }, { … }]`. */
function handLevelDown(items: Span[], open: number, placed: Set<Span> | undefined, { tokens, plan }: Layout): void {
  const setter = firstIndexWhere(items.length, (index) => tokens.endLine(items[index]!.last) > tokens.endLine(open));
  for (let index = setter; index + 1 < items.length; index++) {
    const { node, last } = items[index]!;
    const heir = items[index + 1]!;
    if (!placed?.has(heir)) plan.hangAll(last + 1, heir.last, tokens.firstWithParentheses(node, open), 0);
  }
}

function placeOpener(open: number, under: "parent" | "previous", { node }: Span, { tokens, plan }: Layout): void {
  if (under === "previous") plan.hang(open, tokens.beforeTemplate(open), 0);
  else if (!isInStatementList(node)) plan.hang(open, tokens.first(node.parent!), 0);
}

function boundsOf({ within, items }: List, outline: Outline, tokens: TokenTable): Bounds | undefined {
  const { node, first, last, children } = outline;
  switch (within) {
    case "keyword":
      return { open: first, end: last + 1, isClosed: false };
    case "element":
      return { open: first, end: children.at(-1)!.first, isClosed: children.length > 1 };
    case "tag": {
      const slash = tokens.before(last);
      const endsInSlash = tokens.is(slash, "/") && (node.type === "JSXOpeningElement" || tokens.shareLine(slash, last));
      return { open: first, end: endsInSlash ? slash : last, isClosed: true };
    }
  }
  // The list is in the first such pair that holds an item or nothing. Others are around a callee or a body.
  const members = items && nodesIn(node, items);
  const open = outline.openers.find((opener) => {
    if (!tokens.is(opener, within)) return false;
    const held = members && children.find((child) => child.first > opener);
    return !held || held.first > tokens.closer(opener) || members.includes(held.node);
  });
  return open === undefined ? undefined : { open, end: tokens.closer(open), isClosed: true };
}
