import type { Range } from "@polyglint/core";
import { commentEnd, matchEnd, stringEnd, UNSURE } from "../../parse/depth/literals.js";
import { isWordPart } from "./code-scanner.js";

/** A template without interpolations. */
const PLAIN_TEMPLATE = /`[^`\\$]*`/y;
const ESCAPE = /\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|([^]))/gi;

/** Reads the few tokens of a declaration's head: words, strings, and any other character by itself. */
export class Cursor {
  readonly text: string;
  /** The text of the token. It is empty at the end. */
  token = "";
  kind: "word" | "string" | "sign" = "sign";
  start = 0;
  end: number;

  /** It stands on the first token from `offset` on. */
  constructor(text: string, offset: number) {
    this.text = text;
    this.end = offset;
    this.next();
  }

  get range(): Range {
    return [this.start, this.end];
  }

  /** A word, or the value of a string. */
  get value(): string {
    if (this.kind !== "string") return this.token;
    if (!this.token.includes("\\")) return this.token.slice(1, -1);
    return this.token.slice(1, -1).replace(ESCAPE, (_, long, short, byte, other: string | undefined) => {
      return other ?? String.fromCodePoint(parseInt(String(long ?? short ?? byte), 16));
    });
  }

  next(): this {
    const { text } = this;
    const start = (this.start = triviaEnd(text, this.end));
    const first = text[start];
    const isQuote = first === '"' || first === "'";
    const end = isQuote
      ? stringEnd(text, start)
      : first === "`"
        ? matchEnd(PLAIN_TEMPLATE, text, start)
        : wordEnd(text, start);
    this.kind = end === UNSURE ? "sign" : isQuote || first === "`" ? "string" : "word";
    this.end = end === UNSURE ? Math.min(start + 1, text.length) : end;
    this.token = text.slice(start, this.end);
    return this;
  }

  is(token: string): boolean {
    return this.token === token;
  }

  has(kind: Cursor["kind"]): boolean {
    return this.kind === kind;
  }

  /** Moves past the token if it is this one. */
  take(token: string): boolean {
    if (this.token !== token) return false;
    this.next();
    return true;
  }

  /** A cursor on the next token. */
  peek(): Cursor {
    return new Cursor(this.text, this.end);
  }

  moveTo(offset: number): void {
    this.end = offset;
    this.next();
  }
}

function triviaEnd(text: string, start: number): number {
  for (let at = start; at !== UNSURE;) {
    const code = text.charCodeAt(at);
    if (code <= 32 || (code > 127 && !isWordPart(code))) at++;
    else if (code === 47 && (text[at + 1] === "/" || text[at + 1] === "*")) at = commentEnd(text, at);
    else return at;
  }
  return text.length;
}

function wordEnd(text: string, start: number): number {
  let end = start;
  while (isWordPart(text.charCodeAt(end))) end++;
  return end > start ? end : UNSURE;
}
