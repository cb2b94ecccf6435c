import { type Range, type Region, RegionBuilder } from "@polyglint/core";
import type { TemplateElement, TemplateLiteral } from "../ast/index.js";
import type { SourceCode } from "../define-rule.js";
import { codeUnitRanges } from "../helpers/text/string-offsets.js";

/** A template's value, with holes for its interpolations. A blank one, or one with an invalid escape, gives none. */
export function templateRegion(
  sourceCode: SourceCode,
  { quasis }: TemplateLiteral,
  kind: Pick<Region, "language" | "extension" | "options">,
): Region | undefined {
  const values = quasis.map(({ value }) => value.cooked);
  if (values.includes(null) || values.every((value) => value?.trim() === "")) return undefined;

  const builder = new RegionBuilder(sourceCode.text);
  let holeStart: number | undefined;
  for (const quasi of quasis) {
    const range = contentRange(quasi);
    if (holeStart !== undefined) builder.hole([holeStart, range[0]]);
    addValue(builder, sourceCode.text, range, quasi.value.cooked!);
    holeStart = range[1];
  }
  const hasEscapes = quasis.some(({ value }) => value.raw.includes("\\"));
  return builder.build({ ...kind, escape: escapeForTemplate(sourceCode, hasEscapes) });
}

function contentRange({ range: [start, end], tail }: TemplateElement): Range {
  return [start + 1, end - (tail ? "`" : "${").length];
}

function addValue(builder: RegionBuilder, text: string, [start, end]: Range, value: string): void {
  let copyStart = start;
  let at = start;

  function addEscape(range: Range, decoded: string): void {
    if (at > copyStart) builder.copy([copyStart, at]);
    builder.escape(range, decoded);
    copyStart = at = range[1];
  }

  const source = text.slice(start, end);
  const ranges = source === value ? [] : codeUnitRanges(`\`${source}\``, start - 1);
  for (const [index, range] of ranges.entries()) {
    // The second half of what one `\u{…}` spells.
    if (range[0] < at) continue;
    // Line continuations spell nothing.
    if (range[0] > at) addEscape([at, range[0]], "");
    const decoded = value.slice(index, index + (ranges[index + 1] === range ? 2 : 1));
    if (text.slice(...range) === decoded) at = range[1];
    else addEscape(range, decoded);
  }
  if (source === value) at = end;
  if (at < end) addEscape([at, end], "");
  if (at > copyStart) builder.copy([copyStart, at]);
}

function escapeForTemplate(sourceCode: SourceCode, hasEscapes: boolean): NonNullable<Region["escape"]> {
  return (text, { before, after }) => {
    // A digit would turn `\0` into an octal escape.
    if (before.endsWith("\0") && /^\d/.test(text || after)) return undefined;
    const followsDollar = before.endsWith("$");
    // A backslash keeps `$` and `{` apart, unless the brace is spelt with one already.
    if (text === "" && followsDollar && after.startsWith("{")) return hasEscapes ? undefined : "\\";

    const escaped = text
      .replace(after.startsWith("{") ? /[\\`]|\$(?=\{|$)/g : /[\\`]|\$(?=\{)/g, "\\$&")
      .replaceAll("\r", "\\r")
      .replaceAll("\n", () => sourceCode.lineEnd);
    return followsDollar && escaped.startsWith("{") ? `\\${escaped}` : escaped;
  };
}
