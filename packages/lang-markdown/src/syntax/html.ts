/** Finds the tags and comments in a piece of raw HTML. Such a piece is seldom balanced, so it gets no tree. */
import type { Range } from "@polyglint/core";
import type { Html } from "./ast.js";
import { locateLines } from "./lines.js";

export interface Markup {
  kind: "start" | "end" | "comment";
  /** As written. A comment has none. */
  name: string;
  /** The text between the name and the `>`. */
  attributes: string;
  range: Range;
  node: Html;
}

const MARKUP = /<!--(?:-?>|[^]*?(?:(-->)|$))|<(\/?)([a-z][^\s/<>]*)(?=[\s/>])((?:[^"'<>]|"[^"]*"|'[^']*')*)>/gi;
const ATTRIBUTE = /([^\s"'/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*?)(?=\s|\/?$)))?/g;
const RAW_TEXT_ELEMENT = /^(?:script|style|textarea)$/i;

export function scanHtml(node: Html, text: string): Markup[] {
  const html = withoutContainers(node, text);
  const found: Markup[] = [];
  MARKUP.lastIndex = 0;
  for (let match = MARKUP.exec(html); match; match = MARKUP.exec(html)) {
    const [, commentEnd, slash, name = "", attributes = ""] = match;
    if (!name && !commentEnd) continue;
    const kind = commentEnd ? "comment" : slash ? "end" : "start";
    found.push({
      kind,
      name,
      attributes,
      node,
      range: [node.range[0] + match.index, node.range[0] + MARKUP.lastIndex],
    });

    if (kind !== "start" || !RAW_TEXT_ELEMENT.test(name)) continue;
    const length = html.slice(MARKUP.lastIndex).search(new RegExp(`</${name}`, "i"));
    if (length === -1) break;
    MARKUP.lastIndex += length;
  }
  return found;
}

/** The value of a tag's attribute, whose name is given in lower case. One without a value gives `""`. */
export function attributeOf({ attributes }: Markup, name: string): string | undefined {
  for (const [, written, double, single, bare] of attributes.matchAll(ATTRIBUTE))
    if (written!.toLowerCase() === name) return double ?? single ?? bare ?? "";
  return undefined;
}

/** The node's source, with spaces in place of the `>` of the quotes around it. */
function withoutContainers({ value, range }: Html, text: string): string {
  const source = text.slice(...range);
  if (value.length === source.length) return source;
  let html = "";
  for (const { start, content } of locateLines(value, text, range))
    html += text.slice(range[0] + html.length, start) + " ".repeat(content[0] - start) + text.slice(...content);
  return html;
}
