/** Upper bounds on how deeply a text nests, taken before native code sees it. */

export const MAX_CONTAINERS = 1000;
export const MAX_OPENERS = 5000;

/** A tab may stand for two levels, so a shorter line cannot reach the limit. */
const LONG_LINE = new RegExp(String.raw`^[ \t>*+\d[-][^\r\n]{${MAX_CONTAINERS / 2 - 1}}`, "gm");
const CONTAINER_MARKER = /([ \t]*)(?:>|(?:[-+*]|\d{1,9}[.)])(?=\s)|\[\^[^\]\r\n]+\]:)/y;

/**
 * The offset of the first quote, list item or footnote that may lie too deep. The line that opens one repeats all
 * those around it, each as a marker or as two columns of indentation or more.
 */
export function findDeepContainer(text: string): number | undefined {
  for (const { index } of text.matchAll(LONG_LINE)) {
    let depth = 0;
    CONTAINER_MARKER.lastIndex = index;
    for (let marker = CONTAINER_MARKER.exec(text); marker; marker = CONTAINER_MARKER.exec(text)) {
      const indentation = marker[1]!;
      depth += 1 + (indentation.replaceAll("\t", "    ").length >> 1);
      if (depth > MAX_CONTAINERS) return marker.index + indentation.length;
    }
  }
  return undefined;
}

const MARK = /\*+|_+|~+|!\[/g;
const MARK_OR_BLANK_LINE = new RegExp(String.raw`${MARK.source}|\n[ \t]*\r?\n|\r[ \t]*\r`, "g");

/** Whether a run of marks may open emphasis, strikethrough or an image. */
function mayOpen(mark: string, index: number, text: string): boolean {
  if (mark === "![") return true;
  if (/^[ \t\r\n]?$/.test(text.charAt(index + mark.length))) return false;
  if (mark.startsWith("~")) return mark.length <= 2;
  return mark.startsWith("*") || !/[a-z\d]/i.test(text.charAt(index - 1));
}

/** The offset at which the marks since the last blank line could open too many levels. */
export function findCrowdedText(text: string): number | undefined {
  if (text.length <= MAX_OPENERS) return undefined;
  let count = 0;
  for (const { 0: mark, index } of text.matchAll(MARK_OR_BLANK_LINE)) {
    if (mark[0] === "\n" || mark[0] === "\r") count = 0;
    else if (mayOpen(mark, index, text)) count += mark === "![" ? 1 : mark.length;
    if (count > MAX_OPENERS) return index;
  }
  return undefined;
}

/** The same blocks at the same offsets, with nothing that nests inside them. */
export function withoutOpeners(text: string): string {
  return text.replace(MARK, (mark, index: number) => (mayOpen(mark, index, text) ? "x".repeat(mark.length) : mark));
}
