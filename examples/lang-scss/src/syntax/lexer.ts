import type { Comment, Range } from "@polyglint/core";

export interface Token {
  /** A `String` is quoted text or an unquoted URL, or a piece of one between interpolations. */
  type: "Variable" | "AtKeyword" | "Word" | "String" | "Punctuator" | "InterpolationStart" | "InterpolationEnd";
  value: string;
  range: Range;
}

export interface Lexed {
  tokens: Token[];
  comments: Comment[];
}

const NAME = String.raw`(?:[\w\u0080-\uffff-]|\\[^])+`;
const COMMENT = { css: /\/\*[^]*?(?:\*\/|$)/y, scss: /\/\*[^]*?(?:\*\/|$)|\/\/[^\r\n\f]*/y };
const SPACE = /[ \t\r\n\f]+/y;
const UNQUOTED_URL = /url\((?=\s*(?:[^\s"'()$\\#]|\\[^]|#(?!\{))*(?:\s*\)|#\{))/iy;
const NAMED: readonly [Token["type"], RegExp][] = [
  ["Variable", new RegExp(String.raw`\$${NAME}`, "y")],
  ["AtKeyword", new RegExp(`@${NAME}`, "y")],
  ["Word", new RegExp(NAME, "y")],
];

/** postcss keeps selectors and values as strings. This finds the variables, commas and comments inside them. */
export function lex(text: string, dialect: "css" | "scss"): Lexed {
  const tokens: Token[] = [];
  const comments: Comment[] = [];
  /** For each open interpolation, what closes the string that it interrupts, if it is in one. */
  const interrupted: (string | undefined)[] = [];
  let at = 0;

  const lengthOf = (pattern: RegExp): number => ((pattern.lastIndex = at), pattern.exec(text)?.[0].length ?? 0);
  const opensInterpolation = (offset: number): boolean => dialect === "scss" && text.startsWith("#{", offset);

  function add(type: Token["type"], length: number): void {
    if (length > 0) tokens.push({ type, value: text.slice(at, at + length), range: [at, (at += length)] });
  }

  function readString(closer: string, openerLength: number): void {
    let end = at + openerLength;
    while (end < text.length && text[end] !== closer && !opensInterpolation(end)) end += text[end] === "\\" ? 2 : 1;
    if (!opensInterpolation(end)) return add("String", Math.min(end + 1, text.length) - at);
    add("String", end - at);
    add("InterpolationStart", 2);
    interrupted.push(closer);
  }

  while ((at += lengthOf(SPACE)) < text.length) {
    const character = text[at]!;
    const commentLength = character === "/" ? lengthOf(COMMENT[dialect]) : 0;
    if (commentLength > 0) {
      const isLine = text[at + 1] === "/";
      const value = text.slice(at + 2, at + commentLength - (isLine ? 0 : 2));
      comments.push({ type: isLine ? "Line" : "Block", value, range: [at, (at += commentLength)] });
    } else if (character === '"' || character === "'") {
      readString(character, 1);
    } else if (lengthOf(UNQUOTED_URL) > 0) {
      readString(")", "url(".length);
    } else if (opensInterpolation(at)) {
      add("InterpolationStart", 2);
      interrupted.push(undefined);
    } else if (character === "}" && interrupted.length > 0) {
      add("InterpolationEnd", 1);
      const closer = interrupted.pop();
      if (closer) readString(closer, 0);
    } else {
      const named = NAMED.find(([, pattern]) => lengthOf(pattern) > 0);
      add(named?.[0] ?? "Punctuator", named ? lengthOf(named[1]) : 1);
    }
  }
  return { tokens, comments };
}
