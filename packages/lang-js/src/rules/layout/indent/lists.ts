import type { Node } from "../../../ast/index.js";
import { LINE_BREAK } from "../../../helpers/text/lines.js";
import type { Page } from "./layout.js";
import type { ListStyle } from "./options.js";
import { NONE, type TokenTable } from "./token-table.js";

/** Lays out items between two brackets. `null` is a hole in an array. */
export function layOutList(
  items: readonly (Node | null)[],
  open: number,
  close: number,
  listStyle: ListStyle,
  { tokens, plan }: Page,
): void {
  plan.enclose(open, close, typeof listStyle === "number" ? listStyle : 1);
  if (tokens.shareLine(open, close) || (listStyle === "first" && !items[0])) return;

  let head = NONE;
  let previousStart = NONE;
  let previousEnd = NONE;
  for (const item of items) {
    if (!item) {
      previousEnd = NONE;
      continue;
    }
    const start = tokens.firstWithParentheses(item, open);
    const end = tokens.last(item);
    if (listStyle === "off") plan.release(start);
    if (head === NONE) {
      head = start;
    } else if (listStyle === "first" && tokens.leader(start) === start) {
      plan.aligned.set(start, head);
    } else if (previousEnd !== NONE && lastWrittenLine(tokens, previousEnd) > tokens.endLine(open)) {
      // After `[{⏎…⏎},` the next item is level with the first, which was not indented.
      plan.hangAll(previousEnd + 1, end, previousStart, 0);
    }
    previousStart = start;
    previousEnd = end;
  }
}

/** Lays out parameters or arguments, given their `(`. */
export function layOutParenthesizedList(items: readonly Node[], open: number, listStyle: ListStyle, page: Page): void {
  page.plan.listParentheses.add(open);
  layOutList(items, open, page.tokens.partner(open), listStyle, page);
}

/** The line on which a token ends, if the white space at the end of JSX text is left out. */
function lastWrittenLine(tokens: TokenTable, token: number): number {
  const { type, value } = tokens.at(token);
  if (type !== "JSXText") return tokens.endLine(token);
  return tokens.endLine(token) - (value.slice(value.trimEnd().length).split(LINE_BREAK).length - 1);
}
