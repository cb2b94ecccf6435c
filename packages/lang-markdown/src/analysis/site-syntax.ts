/** The parts of a text that a site generator reads before, or in place of, its Markdown parser. */
import { firstIndexWhere, type Range } from "@polyglint/core";
import type { MarkdownSource } from "../syntax/ast.js";

/** Tags are short. The bound keeps a text with many that never close from taking quadratic time. */
const SOME = String.raw`[^]{0,2000}?`;
const SOME_OF_LINE = String.raw`[^\r\n]{1,300}?`;

const FORMS = [
  // Liquid's blocks and Hugo's paired shortcodes whose content is not Markdown
  String.raw`\{%-?\s*(highlight|comment|capture)\b${SOME}\{%-?\s*end\1\b`,
  String.raw`\{\{<\s*([\w/-]+)(?:(?!\{\{<)[^]){0,10000}?\{\{<\s*/\2\s*>\}\}`,
  // Tags of Liquid, Jinja, Hugo, Vue, mdBook and EJS
  String.raw`\{\{${SOME}\}\}|\{%${SOME}%\}|<%${SOME}%>`,
  // Wiki links, and lists of attributes
  String.raw`\[\[${SOME_OF_LINE}\]\]|\{[:.]${SOME_OF_LINE}\}`,
  // Math
  String.raw`\$\$${SOME}\$\$|\$(?!\s)[^$\r\n]{1,300}(?<!\s)\$(?!\d)|\\\(${SOME_OF_LINE}\\\)|\\begin\{${SOME}\\end\{`,
  // The lines that open containers, admonitions and tabs, include files, or define abbreviations
  String.raw`^[ \t>]*(?::{2,}|!!!|\?\?\?|=== "|<<<|--8<--|\*\[[^\]\r\n]+\]:).*`,
];
const SITE_SYNTAX = new RegExp(FORMS.join("|"), "gm");

/** Whether a range starts or ends in such a part, or holds one. */
export function touchesSiteSyntax(sourceCode: MarkdownSource, [start, end]: Readonly<Range>): boolean {
  const parts = sourceCode.memo(findParts);
  const next = parts[firstIndexWhere(parts.length, (index) => parts[index]![1] > start)];
  return next !== undefined && next[0] < end;
}

function findParts(sourceCode: MarkdownSource): Range[] {
  // A tag that is shown as code opens nothing.
  const code = sourceCode.getNodesOfType("inlineCode");
  const isShown = (offset: number): boolean =>
    (code[firstIndexWhere(code.length, (index) => code[index]!.range[1] > offset)]?.range[0] ?? Infinity) < offset;

  const parts: Range[] = [];
  SITE_SYNTAX.lastIndex = 0;
  for (let match = SITE_SYNTAX.exec(sourceCode.text); match; match = SITE_SYNTAX.exec(sourceCode.text)) {
    if (isShown(match.index)) SITE_SYNTAX.lastIndex = match.index + 1;
    else parts.push([match.index, SITE_SYNTAX.lastIndex]);
  }
  return parts;
}
