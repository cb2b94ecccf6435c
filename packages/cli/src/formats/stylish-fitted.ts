import { type Entry, type Layout, widest, WIDEST_ALIGNED_MESSAGE } from "./stylish-layout.js";
import type { Paint } from "./terminal.js";
import { widthOf } from "./width.js";
import { wrap } from "./wrap.js";

const GAP = 2;
/** Messages that are wrapped more tightly are hard to read, so the rule names then give up their column. */
const NARROWEST_MESSAGE = 40;

/** Wraps messages to a terminal's width. A rule's name stays in one piece. */
export function fittedTo(columns: number): Layout {
  return (entries, indent, paint) => {
    const wanted = Math.min(widest(entries.map(({ text }) => widthOf(text))), WIDEST_ALIGNED_MESSAGE);
    const ruleWidth = widest(entries.map(({ rule }) => widthOf(rule)));
    const room = columns - indent - (ruleWidth && GAP + ruleWidth);
    return entries.flatMap((entry) =>
      room >= Math.min(wanted, NARROWEST_MESSAGE)
        ? ruleInColumn(entry, indent, Math.min(wanted, room), paint)
        : ruleAfterText(entry, indent, columns, paint),
    );
  };
}

function ruleInColumn({ lead, text, rule }: Entry, indent: number, textWidth: number, paint: Paint): string[] {
  const [first = "", ...rest] = wrap(text, textWidth);
  const padding = spaces(textWidth - widthOf(first) + GAP);
  return [`${lead}${first}${padding}${paint("dim", rule)}`.trimEnd(), ...rest.map((line) => spaces(indent) + line)];
}

function ruleAfterText({ lead, text, rule }: Entry, indent: number, columns: number, paint: Paint): string[] {
  // In a very narrow terminal, the message starts below the position.
  const isBelow = columns - indent < NARROWEST_MESSAGE / 2;
  const margin = isBelow ? 2 * GAP : indent;
  const texts = wrap(text, columns - margin);
  const lines = texts.map((line, index) => (index === 0 && !isBelow ? lead : spaces(margin)) + line);
  if (isBelow) lines.unshift(lead.trimEnd());
  if (rule === "") return lines;

  const fitsBeside = margin + widthOf(texts.at(-1)!) + GAP + widthOf(rule) <= columns;
  const before = fitsBeside ? lines.pop()! + spaces(GAP) : spaces(Math.min(margin, columns - widthOf(rule)));
  return [...lines, before + paint("dim", rule)];
}

function spaces(count: number): string {
  return " ".repeat(Math.max(count, 0));
}
