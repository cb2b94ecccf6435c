import type { Region } from "@polyglint/core";
import type { ValueLine } from "../syntax/lines.js";

const LINE_END = /\r\n?|\n/g;

/** Gives the lines that a fix adds the `>` and the indentation of the fence, and drops a fix that would end the fence. */
export function fixEscaper(lines: readonly ValueLine[], text: string, marker: string): NonNullable<Region["escape"]> {
  const closingFence = new RegExp(String.raw`^[ \t]*${marker}+[ \t]*$`, "gm");
  const countFences = (code: string): number => code.match(closingFence)?.length ?? 0;
  const prefixOf = ({ start, content }: ValueLine): string => text.slice(start, content[0]);
  const isEmpty = ({ content }: ValueLine): boolean => content[0] === content[1];
  const endsEmpty = isEmpty(lines.at(-1)!);
  let full: string | undefined;

  return (inserted, { before, after }) => {
    const code = before + inserted + after;
    if (countFences(code) > countFences(before) + countFences(after)) return undefined;
    if (endsEmpty && /[^\r\n]/.test(code.slice(-1))) return undefined;

    const prefix = (full ??= longestOf(lines.filter((line) => !isEmpty(line) && !line.padding).map(prefixOf)));
    // Where a tab is half prefix and half code, a new line has no exact spelling.
    if (lines.some(({ padding }) => padding) && /[\r\n]/.test(inserted)) return undefined;
    const isBlankAt = (offset: number): boolean => /[\r\n]/.test(inserted[offset] ?? after.charAt(0));
    const escaped = inserted.replace(LINE_END, (end, offset: number) =>
      isBlankAt(offset + end.length) ? end + prefix.trimEnd() : end + prefix,
    );

    // An empty line often lacks the spaces of its prefix, and needs them once it gets text.
    const line = lines[before.match(LINE_END)?.length ?? 0]!;
    if (!isEmpty(line) || isBlankAt(0)) return escaped;
    const written = prefixOf(line);
    if (written.length >= prefix.length) return escaped;
    return prefix.startsWith(written) ? prefix.slice(written.length) + escaped : undefined;
  };
}

/** A `>` takes one space after it as its own. */
function longestOf(prefixes: readonly string[]): string {
  return prefixes.reduce((longest, each) => (each.length > longest.length ? each : longest), "").replace(/>$/, "> ");
}
