import type { Paint } from "./terminal.js";

/** A problem in `stylish`. All its text is printable. */
export interface Entry {
  /** The position and the severity, padded and painted. */
  lead: string;
  text: string;
  rule: string;
}

/** Makes the lines of one file's problems. `indent` is the width of each `lead`. */
export type Layout = (entries: readonly Entry[], indent: number, paint: Paint) => string[];

/** One long message must not push every rule name of its file to the right. */
export const WIDEST_ALIGNED_MESSAGE = 100;

export function widest(widths: readonly number[]): number {
  return widths.reduce((most, width) => Math.max(most, width), 0);
}

export const lineForEach: Layout = (entries, _indent, paint) => {
  const textWidth = Math.min(widest(entries.map(({ text }) => text.length)), WIDEST_ALIGNED_MESSAGE);
  return entries.map(({ lead, text, rule }) => `${lead}${text.padEnd(textWidth)}  ${paint("dim", rule)}`.trimEnd());
};
