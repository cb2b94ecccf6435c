import type { Token } from "@polyglint/core";
import { decodeEntities } from "./jsx-entities.js";
import type { RawTree } from "./raw-tree.js";
import { HINT_BITS, HINTS, tokenHints } from "./token-hints.js";

const KEYWORDS = `break case catch class const continue debugger default delete do else export extends finally for
  function if import in instanceof let new return static super switch this throw try typeof var void while with yield`;
const TYPESCRIPT_KEYWORDS = `${KEYWORDS} enum implements interface package private protected public`;
const WORD_TYPES = wordTypes(KEYWORDS);
const TYPESCRIPT_WORD_TYPES = wordTypes(TYPESCRIPT_KEYWORDS);

const WORD_REST = /(?:[\p{ID_Continue}$\u200c\u200d]|\\u\{[\da-f]+\}|\\u[\da-f]{4})*/iuy;
export const NUMBER = /0[box][\da-f_]+n?|0[0-7]+(?!\d)|[\d_]+n|[\d_]*\.?[\d_]*(?:e[+-]?[\d_]+)?/iy;
const OPERATOR = /\.\.\.|=>|\+\+|--|\?\.(?!\d)|[=!]==?|(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^<>])=?|[^]/y;
export const SPACE = /[\s\u0085\u200b]/;

/**
 * The tokens of a text that has parsed, with the types that espree gives them, or typescript-eslint in TypeScript.
 */
export function tokenize(tree: RawTree, text: string, typescript: boolean): Token[] {
  const hints = tokenHints(tree, text, typescript);
  const types = typescript ? TYPESCRIPT_WORD_TYPES : WORD_TYPES;
  const tokens: Token[] = [];

  for (let start = 0, end; start < text.length; start = end) {
    const code = text.charCodeAt(start);
    const hint = hints[start]!;
    end = hint >>> HINT_BITS;

    if (end > 0) {
      const type = HINTS[hint & ((1 << HINT_BITS) - 1)]!;
      if (type !== "Comment") tokens.push(hintedToken(type, text.slice(start, end), start, typescript));
    } else if (code <= 32 || (code > 127 && SPACE.test(text[start]!))) {
      end = start + 1;
    } else if (isDigit(code) || (code === 46 && isDigit(text.charCodeAt(start + 1)))) {
      end = matchEnd(NUMBER, text, start);
      tokens.push({ type: "Numeric", value: text.slice(start, end), range: [start, end] });
    } else if (isAsciiWordPart(code) || code === 92 || code > 127) {
      end = Math.max(wordEnd(text, start), start + 1);
      const value = typescript ? text.slice(start, end) : unescapeWord(text.slice(start, end));
      const type = hint === 0 ? (types.get(value) ?? "Identifier") : typeOfName(value, typescript);
      tokens.push({ type, value, range: [start, end] });
    } else if (code === 34 || code === 39) {
      end = stringEnd(text, start);
      tokens.push({ type: "String", value: text.slice(start, end), range: [start, end] });
    } else if (code === 35) {
      end = wordEnd(text, start + 1);
      const name = text.slice(start + 1, end);
      tokens.push({ type: "PrivateIdentifier", value: typescript ? name : unescapeWord(name), range: [start, end] });
    } else {
      end = isLonePunctuator(code) ? start + 1 : matchEnd(OPERATOR, text, start);
      tokens.push({ type: "Punctuator", value: text.slice(start, end), range: [start, end] });
    }
  }
  return tokens;
}

function wordTypes(keywords: string): Map<string, string> {
  const types = new Map(keywords.split(/\s+/).map((word) => [word, "Keyword"]));
  return types.set("true", "Boolean").set("false", "Boolean").set("null", "Null");
}

/** The type of a word that the tree has as an identifier. A few words stay keywords even there. */
function typeOfName(name: string, typescript: boolean): string {
  return !typescript && (name === "let" || name === "static" || name === "yield") ? "Keyword" : "Identifier";
}

function hintedToken(type: string, value: string, start: number, typescript: boolean): Token {
  const token: Token = { type, value, range: [start, start + value.length] };
  if (type === "JSXString") token.type = "JSXText";
  if (type === "JSXText" && !typescript) token.value = decodeEntities(value.replaceAll("\r\n", "\n"));
  return type === "RegularExpression" ? Object.assign(token, { regex: splitRegex(value) }) : token;
}

export function splitRegex(literal: string): { pattern: string; flags: string } {
  const slash = literal.lastIndexOf("/");
  return { pattern: literal.slice(1, slash), flags: literal.slice(slash + 1) };
}

function wordEnd(text: string, start: number): number {
  let end = start;
  let code = text.charCodeAt(end);
  while (isAsciiWordPart(code)) code = text.charCodeAt(++end);
  return code === 92 || code > 127 ? matchEnd(WORD_REST, text, end) : end;
}

function stringEnd(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) return at + 1;
    if (code === 92) at++;
  }
  return text.length;
}

function unescapeWord(word: string): string {
  if (!word.includes("\\")) return word;
  return word.replace(/\\u(?:\{(\w+)\}|(\w{4}))/g, (_, long: string | undefined, short: string) =>
    String.fromCodePoint(parseInt(long ?? short, 16)),
  );
}

function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  pattern.test(text);
  return pattern.lastIndex;
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isAsciiWordPart(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || isDigit(code) || code === 95 || code === 36;
}

/** One of `( ) , : ; [ ] { }`. */
function isLonePunctuator(code: number): boolean {
  return (
    code === 40 ||
    code === 41 ||
    code === 44 ||
    code === 58 ||
    code === 59 ||
    code === 91 ||
    code === 93 ||
    code === 123 ||
    code === 125
  );
}
