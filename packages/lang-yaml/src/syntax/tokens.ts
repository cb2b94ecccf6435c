import type { YamlToken } from "./ast.js";
import { type LexemeType, scan } from "./lexer.js";

const TOKEN_TYPES = new Map<LexemeType, YamlToken["type"]>([
  ["directive-line", "Directive"],
  ["doc-start", "Marker"],
  ["doc-end", "Marker"],
  ["anchor", "Anchor"],
  ["alias", "Alias"],
  ["tag", "Tag"],
  ["scalar", "Scalar"],
  ["block-scalar", "Scalar"],
  ["single-quoted-scalar", "Scalar"],
  ["double-quoted-scalar", "Scalar"],
]);

const NO_TOKENS = new Set<LexemeType>([null, "byte-order-mark", "space", "newline", "comment"]);

export function tokenize(text: string, isLenient: boolean): YamlToken[] {
  const tokens: YamlToken[] = [];
  scan(text, isLenient, (type, source, start) => {
    if (NO_TOKENS.has(type)) return;
    const end = endWithoutSpace(text, start, start + source.length);
    if (end === start) return;
    tokens.push({ type: TOKEN_TYPES.get(type) ?? "Punctuator", value: text.slice(start, end), range: [start, end] });
  });
  return tokens;
}

/** The library counts the line ends after a block scalar as a part of it. */
export function endWithoutSpace(text: string, start: number, end: number): number {
  while (end > start && " \t\r\n".includes(text.charAt(end - 1))) end--;
  return end;
}
