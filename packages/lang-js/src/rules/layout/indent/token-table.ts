import type { Comment, Token } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import type { Ranged } from "../../../helpers/text/ranges.js";

/** The number of a token that does not exist. */
export const NONE = -1;

const COLUMNS = 6;
const LONG_TOKEN = 32;

const isOpener = (value: string): boolean => value === "(" || value === "[" || value === "{";
const isCloser = (value: string): boolean => value === ")" || value === "]" || value === "}";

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
  readonly #paragraphs: Int32Array;
  readonly #closers: Int32Array;
  readonly #comments: Int32Array;

  constructor(sourceCode: SourceCode) {
    this.#items = sourceCode.tokensAndComments;
    this.#text = sourceCode.text;
    this.#lineStarts = sourceCode.lineStartIndices;
    this.count = this.#items.length;
    // One allocation serves all the columns of the table.
    const cells = new Int32Array(COLUMNS * this.count + this.#text.length + 1);
    const column = (index: number): Int32Array => cells.subarray(index * this.count, (index + 1) * this.count);
    this.#lines = column(0);
    this.#endLines = column(1);
    this.#leaders = column(2);
    this.#paragraphs = column(3);
    this.#closers = column(4).fill(NONE);
    this.#comments = column(5);
    this.#countBefore = cells.subarray(COLUMNS * this.count);
    this.#locate();
    for (const comment of sourceCode.getAllComments()) this.#comments[this.first(comment)] = 1;
  }

  at(token: number): Token | Comment {
    return this.#items[token]!;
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

  /** Whether it is JSX text that is all white space. */
  isBlank(token: number): boolean {
    const { type, range } = this.at(token);
    return type === "JSXText" && !/\S/.test(this.#text.slice(...range));
  }

  /** Whether it is a `;` that opens a line of code, as in `;[a] = b`. */
  isGuard(token: number): boolean {
    return this.is(token, ";") && this.leader(token) === token && this.shareLine(token, this.after(token));
  }

  /** The bracket that closes this one. `${` and `}` in a template are brackets too. `NONE` for any other token. */
  closer(token: number): number {
    return this.#closers[token]!;
  }

  /** The token before this one, or before the template that ends there. */
  beforeTemplate(token: number): number {
    let previous = this.before(token);
    if (this.at(previous).type !== "Template") return previous;
    while (this.at(previous).value.startsWith("}")) previous = this.#closers.lastIndexOf(previous, previous);
    return Math.max(this.before(previous), 0);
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

  /** Whether no blank line lies between two tokens. */
  shareParagraph(one: number, other: number): boolean {
    return this.#paragraphs[one] === this.#paragraphs[other];
  }

  /** The first token that shows below the line on which this one starts. */
  below(token: number): number {
    const next = this.#countBefore[this.#lineStarts[this.#lines[token]! + 1] ?? this.#text.length]!;
    return next - 1 > token && this.#lines[next - 1]! > this.#lines[token]! ? next - 1 : next;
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
    let paragraph = 0;
    const open: number[] = [];
    for (let token = 0; token < this.count; token++) {
      const { type, value, range } = this.#items[token]!;
      const lineAbove = line;
      // `fill` is worth its call only across a long comment or string.
      if (range[0] - offset > LONG_TOKEN) countBefore.fill(token, offset, (offset = range[0]));
      while (offset <= range[0]) countBefore[offset++] = token;
      for (; nextLineStart <= range[0]; leader = NONE) nextLineStart = starts[++line + 1] ?? Infinity;
      if (leader === NONE) leader = token;
      this.#lines[token] = line;
      this.#leaders[token] = leader;
      this.#paragraphs[token] = line > lineAbove + 1 ? ++paragraph : paragraph;
      if (nextLineStart <= range[1]) {
        while (nextLineStart <= range[1]) nextLineStart = starts[++line + 1] ?? Infinity;
        // JSX text that ends in white space leaves the line to the next token.
        leader = /\S/.test(this.#text.slice(starts[line], range[1])) ? token : NONE;
      }
      this.#endLines[token] = line;
      if (type === "Punctuator") this.#pair(token, isOpener(value), isCloser(value), open);
      else if (type === "Template") this.#pair(token, value.endsWith("${"), value.startsWith("}"), open);
      else if (type === "JSXText" && line > this.#lines[token]!) this.#trimLines(token);
    }
    countBefore.fill(this.count, offset);
  }

  /** The lines of JSX text are those from its first visible character to its last. */
  #trimLines(token: number): void {
    const [start, end] = this.at(token).range;
    const text = this.#text.slice(start, end);
    const visibleStart = end - text.trimStart().length;
    const visibleEnd = start + text.trimEnd().length;
    while (this.#lineStarts[this.#lines[token]! + 1]! <= visibleStart) this.#lines[token]!++;
    while (this.#lineStarts[this.#endLines[token]!]! > visibleEnd) this.#endLines[token]!--;
  }

  /** `open` holds the brackets that wait for their closer. */
  #pair(token: number, opens: boolean, closes: boolean, open: number[]): void {
    if (closes && open.length > 0) this.#closers[open.pop()!] = token;
    if (opens) open.push(token);
  }
}
