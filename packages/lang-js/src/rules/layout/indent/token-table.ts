import type { Comment, Token } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import type { Ranged } from "../../../helpers/text/ranges.js";

/** The number of a token that does not exist. */
export const NONE = -1;

/** A file's tokens and comments, known by their numbers, so that no question about them needs a search. */
export class TokenTable {
  readonly count: number;
  readonly #items: readonly (Token | Comment)[];
  readonly #text: string;
  readonly #lineStarts: readonly number[];
  /** For each offset, how many tokens start before it. */
  readonly #countBefore: Int32Array;
  readonly #lines: Int32Array;
  readonly #endLines: Int32Array;
  readonly #leaders: Int32Array;
  readonly #partners: Int32Array;
  readonly #comments: Uint8Array;

  constructor(sourceCode: SourceCode) {
    this.#items = sourceCode.tokensAndComments;
    this.#text = sourceCode.text;
    this.#lineStarts = sourceCode.lineStartIndices;
    this.count = this.#items.length;
    this.#countBefore = new Int32Array(this.#text.length + 1);
    this.#lines = new Int32Array(this.count);
    this.#endLines = new Int32Array(this.count);
    this.#leaders = new Int32Array(this.count);
    this.#partners = new Int32Array(this.count).fill(NONE);
    this.#comments = new Uint8Array(this.count);
    this.#locate();
    for (const comment of sourceCode.getAllComments()) this.#comments[this.first(comment)] = 1;
    this.#pairParentheses();
  }

  at(token: number): Token | Comment {
    return this.#items[token]!;
  }

  /** The first token that starts at an offset or after it. */
  from(offset: number): number {
    return this.#countBefore[offset]!;
  }

  first(node: Ranged): number {
    return this.#countBefore[node.range[0]]!;
  }

  last(node: Ranged): number {
    return this.#countBefore[node.range[1]]! - 1;
  }

  /** Skips comments. Gives `NONE` at the start of the file. */
  before(token: number): number {
    do token--;
    while (token >= 0 && this.isComment(token));
    return token;
  }

  /** Skips comments. Gives `count` at the end of the file. */
  after(token: number): number {
    do token++;
    while (token < this.count && this.isComment(token));
    return token;
  }

  isComment(token: number): boolean {
    return this.#comments[token] === 1;
  }

  /** Whether it is this punctuator. */
  is(token: number, value: string): boolean {
    const item = token >= 0 && token < this.count ? this.#items[token] : undefined;
    return item?.value === value && item.type === "Punctuator";
  }

  /** The nearest such punctuator from `token` on. */
  seek(token: number, value: string): number {
    while (token < this.count && !this.is(token, value)) token++;
    return token;
  }

  /** The other parenthesis of a pair. `NONE` for any other token. */
  partner(token: number): number {
    return this.#partners[token] ?? NONE;
  }

  /** What follows an expression and the parentheses that close after it. */
  following(node: Ranged): number {
    let token = this.after(this.last(node));
    while (this.is(token, ")")) token = this.after(token);
    return token;
  }

  /** Where a node starts with the parentheses that open before it, as far as they lie after `limit`. */
  firstWithParentheses(node: Ranged, limit = NONE): number {
    let token = this.first(node);
    for (let left; (left = this.before(token)) > limit && this.is(left, "(");) token = left;
    return token;
  }

  line(token: number): number {
    return this.#lines[token]!;
  }

  endLine(token: number): number {
    return this.#endLines[token]!;
  }

  /** Whether `right` starts on the line on which `left` ends. */
  shareLine(left: number, right: number): boolean {
    return this.#endLines[left] === this.#lines[right];
  }

  /** The token that opens the line on which this one starts. It may have begun on an earlier line. */
  leader(token: number): number {
    return this.#leaders[token]!;
  }

  column(token: number): number {
    return this.at(token).range[0] - this.#lineStarts[this.#lines[token]!]!;
  }

  /** The text between the start of its line and the token. */
  indentation(token: number): string {
    return this.#text.slice(this.#lineStarts[this.#lines[token]!], this.at(token).range[0]);
  }

  #locate(): void {
    const starts = this.#lineStarts;
    const countBefore = this.#countBefore;
    let offset = 0;
    let line = 0;
    let nextLineStart = starts[1] ?? Infinity;
    let leader = NONE;
    for (let token = 0; token < this.count; token++) {
      const { range } = this.#items[token]!;
      while (offset <= range[0]) countBefore[offset++] = token;
      for (; nextLineStart <= range[0]; leader = NONE) nextLineStart = starts[++line + 1] ?? Infinity;
      if (leader === NONE) leader = token;
      this.#lines[token] = line;
      this.#leaders[token] = leader;
      if (nextLineStart <= range[1]) {
        while (nextLineStart <= range[1]) nextLineStart = starts[++line + 1] ?? Infinity;
        // JSX text that ends in white space leaves the line to the next token.
        leader = /\S/.test(this.#text.slice(starts[line], range[1])) ? token : NONE;
      }
      this.#endLines[token] = line;
    }
    countBefore.fill(this.count, offset);
  }

  #pairParentheses(): void {
    const open: number[] = [];
    for (let token = 0; token < this.count; token++) {
      const { type, value } = this.#items[token]!;
      if (type !== "Punctuator") continue;
      if (value === "(") open.push(token);
      else if (value === ")" && open.length > 0) this.#partners[(this.#partners[token] = open.pop()!)] = token;
    }
  }
}
