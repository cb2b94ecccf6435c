import { tokenize } from "@eslint/css-tree/tokenizer";
import { firstIndexWhere, ParseError, type Range } from "@polyglint/core";
import type { CssComment, CssToken } from "./ast.js";

/** The numbers that css-tree gives the tokens of https://www.w3.org/TR/css-syntax-3/#tokenization. */
export const Kind = {
  Identifier: 1,
  Function: 2,
  AtKeyword: 3,
  Hash: 4,
  String: 5,
  BadString: 6,
  Url: 7,
  BadUrl: 8,
  Delimiter: 9,
  Number: 10,
  Percentage: 11,
  Dimension: 12,
  Space: 13,
  HtmlCommentStart: 14,
  HtmlCommentEnd: 15,
  Colon: 16,
  Semicolon: 17,
  Comma: 18,
  OpenBracket: 19,
  CloseBracket: 20,
  OpenParenthesis: 21,
  CloseParenthesis: 22,
  OpenBrace: 23,
  CloseBrace: 24,
  Comment: 25,
} as const;

const TOKEN_TYPES: Readonly<Record<number, CssToken["type"]>> = {
  [Kind.Identifier]: "Identifier",
  [Kind.Function]: "Function",
  [Kind.AtKeyword]: "AtKeyword",
  [Kind.Hash]: "Hash",
  [Kind.String]: "String",
  [Kind.BadString]: "String",
  [Kind.Url]: "Url",
  [Kind.BadUrl]: "Url",
  [Kind.Number]: "Number",
  [Kind.Percentage]: "Percentage",
  [Kind.Dimension]: "Dimension",
};

export const MAX_DEPTH = 500;
const TYPICAL_TOKEN_LENGTH = 4;

/** Inside strings, comments and parentheses, `//` starts no comment. Nor does it after the scheme of a URL. */
const LINE_COMMENT_OR_OTHER = /\\.|"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*'|\/\*[^]*?(?:\*\/|$)|[()]|:\/\/|\/\/.*/g;

interface Settings {
  /** Libraries for CSS in JavaScript accept `//` comments. */
  hasLineComments: boolean;
  holes: readonly Range[];
}

/** The tokens of a text by index, without white space and comments, and with their brackets paired. */
export class TokenList {
  readonly text: string;
  length = 0;
  /** These arrays have room for more tokens, with zeros there. */
  kinds: Int32Array;
  starts: Int32Array;
  ends: Int32Array;
  /** For an opening bracket the index of its closing one, or else of the last token inside. For others, their own. */
  lasts: Int32Array;
  readonly comments: CssComment[] = [];
  /** The first token that is broken or has no partner. Later faults often follow from it. */
  fault: ParseError | undefined;
  readonly #holes: readonly Range[];
  readonly #open: number[] = [];
  readonly #unclosed = new Set<number>();
  /** The tokens before which there is a comment but no white space. */
  readonly #joinedByComment = new Set<number>();

  constructor(text: string, { hasLineComments, holes }: Settings) {
    this.text = text;
    this.#holes = holes;
    const room = Math.ceil(text.length / TYPICAL_TOKEN_LENGTH) + 1;
    this.kinds = new Int32Array(room);
    this.starts = new Int32Array(room);
    this.ends = new Int32Array(room);
    this.lasts = new Int32Array(room);
    const blanked = hasLineComments && text.includes("//") ? this.#takeLineComments() : text;
    const needsSorting = this.comments.length > 0;
    tokenize(blanked, (kind, start, end) => this.#add(kind, start, end));
    while (this.#open.length > 0) this.#leaveUnclosed(this.length - 1);
    if (needsSorting) this.comments.sort((a, b) => a.range[0] - b.range[0]);
  }

  textAt(index: number): string {
    return this.text.slice(this.starts[index], this.ends[index]);
  }

  /** The range of the tokens from `from` up to `to`, which is not included. */
  rangeOf(from: number, to: number): Range {
    return [this.starts[from]!, this.ends[to - 1]!];
  }

  /** The index after a token, or after all that it opens. */
  after(index: number): number {
    return this.lasts[index]! + 1;
  }

  /** Where the content of an opening bracket ends. */
  contentEnd(index: number): number {
    return this.lasts[index]! + (this.fault && this.#unclosed.has(index) ? 1 : 0);
  }

  /** The first token of a kind that is in no brackets, or `to`. */
  find(kind: number, from: number, to: number): number {
    let index = from;
    while (index < to && this.kinds[index] !== kind) index = this.after(index);
    return Math.min(index, to);
  }

  isDelimiter(index: number, character: string): boolean {
    return this.kinds[index] === Kind.Delimiter && this.text[this.starts[index]!] === character;
  }

  hasSpaceBefore(index: number): boolean {
    return this.starts[index] !== this.ends[index - 1] && !this.#joinedByComment.has(index);
  }

  touchesHole(from: number, to: number): boolean {
    return this.#holes.length > 0 && touchesHole(this.#holes, this.rangeOf(from, to));
  }

  toObjects(): CssToken[] {
    return Array.from(this.kinds.subarray(0, this.length), (kind, index) => ({
      type: TOKEN_TYPES[kind] ?? "Punctuator",
      value: this.textAt(index),
      range: this.rangeOf(index, index + 1),
    }));
  }

  #takeLineComments(): string {
    let depth = 0;
    return this.text.replace(LINE_COMMENT_OR_OTHER, (match, start: number) => {
      if (match === "(") depth++;
      if (match === ")") depth = Math.max(depth - 1, 0);
      if (!match.startsWith("//")) return match;
      if (depth > 0 && !/\s/.test(this.text[start - 1]!)) {
        depth = Math.max(depth + match.split("(").length - match.split(")").length, 0);
        return match;
      }
      this.comments.push({ type: "Line", value: match.slice(2), range: [start, start + match.length] });
      return " ".repeat(match.length);
    });
  }

  #add(kind: number, start: number, end: number): void {
    if (kind === Kind.Space) {
      if (this.#joinedByComment.size > 0) this.#joinedByComment.delete(this.length);
      return;
    }
    if (kind === Kind.Comment) return this.#addComment(start, end);

    const index = this.length++;
    if (index === this.kinds.length) this.#grow();
    this.kinds[index] = kind;
    this.starts[index] = start;
    this.ends[index] = end;
    this.lasts[index] = index;
    if (closerOf(kind) !== undefined) {
      if (this.#open.push(index) <= MAX_DEPTH) return;
      throw new ParseError(`The CSS is nested more than ${MAX_DEPTH} levels deep, which is the limit.`, start);
    }
    if (kind === Kind.CloseBrace || kind === Kind.CloseParenthesis || kind === Kind.CloseBracket) this.#close(index);
    else if (kind === Kind.BadString) this.#fail("This string is not closed on its line.", start);
    else if (kind === Kind.BadUrl) this.#fail("Put this URL in quotes: it has a space, a quote or a `(`.", start);
    else if (end === this.text.length && isCutOff(kind, this.textAt(index))) {
      this.#fail(`This ${kind === Kind.Url ? "URL" : "string"} is not closed.`, start);
    }
  }

  #grow(): void {
    this.kinds = doubled(this.kinds);
    this.starts = doubled(this.starts);
    this.ends = doubled(this.ends);
    this.lasts = doubled(this.lasts);
  }

  #addComment(start: number, end: number): void {
    const isClosed = end - start >= "/**/".length && this.text.startsWith("*/", end - 2);
    if (!isClosed) this.#fail("This comment is not closed.", start);
    if (start === this.ends[this.length - 1]) this.#joinedByComment.add(this.length);
    const value = this.text.slice(start + 2, isClosed ? end - 2 : end);
    this.comments.push({ type: "Block", value, range: [start, end] });
  }

  #close(index: number): void {
    let depth = this.#open.length;
    while (depth > 0 && closerOf(this.kinds[this.#open[depth - 1]!]!) !== this.kinds[index]) depth--;
    if (depth === 0) return this.#fail(`This \`${this.textAt(index)}\` closes nothing.`, this.starts[index]!);
    while (this.#open.length > depth) this.#leaveUnclosed(index - 1);
    this.lasts[this.#open.pop()!] = index;
  }

  #leaveUnclosed(last: number): void {
    const index = this.#open.pop()!;
    this.lasts[index] = last;
    this.#unclosed.add(index);
    this.#fail(`This \`${this.textAt(index)}\` is not closed.`, this.starts[index]!);
  }

  #fail(message: string, offset: number): void {
    this.fault ??= new ParseError(message, offset);
  }
}

export function touchesHole(holes: readonly Range[], [start, end]: Range): boolean {
  const hole = holes[firstIndexWhere(holes.length, (index) => holes[index]![1] > start)];
  return hole !== undefined && hole[0] < end;
}

function doubled(numbers: Int32Array): Int32Array {
  const larger = new Int32Array(numbers.length * 2);
  larger.set(numbers);
  return larger;
}

function closerOf(kind: number): number | undefined {
  if (kind === Kind.OpenBrace) return Kind.CloseBrace;
  if (kind === Kind.Function || kind === Kind.OpenParenthesis) return Kind.CloseParenthesis;
  return kind === Kind.OpenBracket ? Kind.CloseBracket : undefined;
}

function isCutOff(kind: number, text: string): boolean {
  if (kind === Kind.Url) return !text.endsWith(")");
  return kind === Kind.String && (text.length < 2 || text.at(-1) !== text[0]);
}
