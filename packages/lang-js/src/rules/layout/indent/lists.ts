/** The items of a list are indented from its opener, or stand in the column of the first item. */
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
  if (depth !== levels || (isClosed && items.length > 1)) placeItems(items, open, depth, layout);
  return open;
}

function placeItems(items: Span[], open: number, depth: number | "first" | "off", { tokens, plan }: Layout): void {
  const starts = items.map(({ node }) => tokens.firstWithParentheses(node, open));
  const isAligned = depth === "first" && starts[0] === tokens.after(open);
  starts.forEach((start, index) => {
    const previous = items[index - 1];
    if (previous && isAligned && tokens.leader(start) === start) {
      plan.align(start, starts[0]!);
    } else if (previous && tokens.endLine(previous.last) > tokens.endLine(open)) {
      // Once a list has left the opener's line, each item stays level with the one before it: `[{ … }, { … }]`.
      plan.hangAll(previous.last + 1, items[index]!.last, starts[index - 1]!, 0);
    }
    if (depth === "off") plan.release(start);
  });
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
