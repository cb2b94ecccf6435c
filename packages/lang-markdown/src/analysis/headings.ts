import { patternOption, type Range } from "@polyglint/core";
import * as z from "zod/mini";
import { descend, type Heading, type MarkdownSource } from "../syntax/ast.js";
import { elementsOf } from "./elements.js";

/** A heading in Markdown or in HTML. */
export interface AnyHeading {
  depth: number;
  range: Range;
  /** What a reader sees of it, without images. */
  text: string;
}

const TAG_OR_COMMENT = /<!--[^]*?-->|<\/?[a-z](?:[^"'<>]|"[^"]*"|'[^']*')*>/gi;
/** The named ones that a heading is likely to have are punctuation. */
const ENTITY = /&(?:#(\d{1,6})|#x([\da-f]{1,5})|\w+);/gi;

/** All headings of a document, in order. */
export function headingsOf(sourceCode: MarkdownSource): readonly AnyHeading[] {
  return sourceCode.memo(findHeadings);
}

function findHeadings(sourceCode: MarkdownSource): AnyHeading[] {
  const headings = sourceCode
    .getNodesOfType("heading")
    .map((node): AnyHeading => ({ depth: node.depth, range: node.range, text: textOf(node) }));
  for (const { name, start, end } of elementsOf(sourceCode)) {
    if (!end || !/^h[1-6]$/.test(name)) continue;
    const text = textOfHtml(sourceCode.text.slice(start.range[1], end.range[0]));
    headings.push({ depth: Number(name[1]), range: [start.range[0], end.range[1]], text });
  }
  return headings.sort((a, b) => a.range[0] - b.range[0]);
}

function textOf(heading: Heading): string {
  let text = "";
  for (const node of descend(heading)) if (node.type === "text" || node.type === "inlineCode") text += node.value;
  return text;
}

function textOfHtml(html: string): string {
  return html
    .replace(TAG_OR_COMMENT, "")
    .replace(ENTITY, (_, decimal?: string, hex?: string) =>
      (decimal ?? hex) ? String.fromCodePoint(Number(decimal ?? `0x${hex}`)) : "&",
    );
}

export const titleOptions = z.tuple([
  z.strictObject({
    frontmatterTitle: patternOption("iu").check(
      z.describe(
        "Matches the line of the front matter that gives a title, which counts as a heading of level 1. An empty pattern turns this off.",
      ),
    ),
  }),
]);

/** The key `title` in YAML, TOML or JSON. */
export const TITLE_KEY = String.raw`^\s*(?:\{\s*)?(?:title|"title"|'title')\s*[:=]`;

export function hasFrontMatterTitle({ ast }: MarkdownSource, pattern: RegExp): boolean {
  const [first] = ast.children;
  if (first?.type !== "yaml" && first?.type !== "toml" && first?.type !== "json") return false;
  return pattern.source !== "(?:)" && first.value.split(/\r\n?|\n/).some((line) => pattern.test(line));
}
