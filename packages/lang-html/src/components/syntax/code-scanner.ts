import type { Range } from "@polyglint/core";

const TRIVIA = /\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const WORD = /[\w$\u0080-\uffff]+/y;
const STRINGS = new Map([
  ["'", /'[^'\\\r\n]*(?:\\(?:\r\n|[^])[^'\\\r\n]*)*'?/y],
  ['"', /"[^"\\\r\n]*(?:\\(?:\r\n|[^])[^"\\\r\n]*)*"?/y],
]);
const REGEX = /\/(?:[^\\/[\r\n]|\\.|\[(?:[^\\\]\r\n]|\\.)*\]?)*\/?/y;
const TEMPLATE_TEXT = /[^`\\$]*(?:(?:\\[^]?|\$(?!\{))[^`\\$]*)*(?:`|\$\{)?/y;
const BEFORE_OPERAND = /^(?:await|case|delete|do|else|in|instanceof|new|of|return|throw|typeof|void|yield)$/;

/** Splits JavaScript into tokens, just well enough to tell where an expression ends. It finds no errors. */
export class CodeScanner {
  /** Where the last token starts and ends. */
  start = 0;
  end: number;
  /** How many brackets are around the last token. A bracket is not around itself, and one that closes none has -1. */
  depth = 0;
  /** Whether the last token is in a place where an operand starts. */
  isOperandPlace = true;
  readonly #text: string;
  readonly #limit: number;
  /** For each open bracket, whether it is the `${` of a template literal. */
  readonly #open: boolean[] = [];
  #expectsOperand = true;
  #previous = "";

  constructor(text: string, [start, limit]: Range) {
    this.#text = text;
    this.end = start;
    this.#limit = limit;
  }

  /** Whether a bracket or a template literal is open after the last token. */
  get isInBrackets(): boolean {
    return this.#open.length > 0;
  }

  /** A word, a punctuation mark, or the first character of a literal. It is empty at the end. */
  next(): string {
    while (this.end < this.#limit && this.#take(TRIVIA));
    if (this.end >= this.#limit) return "";
    this.start = this.end;
    this.depth = this.#open.length;
    this.isOperandPlace = this.#expectsOperand;
    return (this.#previous = this.#readToken());
  }

  /** Goes on after an operand that something else has read. */
  resumeAt(offset: number): void {
    this.end = offset;
    this.#expectsOperand = false;
  }

  #readToken(): string {
    const first = this.#text[this.start]!;
    if (this.#take(WORD)) {
      const word = this.#text.slice(this.start, this.end);
      this.#expectsOperand = this.#previous !== "." && BEFORE_OPERAND.test(word);
      return word;
    }
    const literal = first === "/" && this.#expectsOperand ? REGEX : STRINGS.get(first);
    if (literal) {
      this.#take(literal);
      this.#expectsOperand = false;
      return first;
    }
    this.end++;
    if (first === "`") return this.#readTemplateText();
    if (")]}".includes(first)) {
      this.#expectsOperand = false;
      if (this.#open.length === 0) this.depth = -1;
      else if (this.#open.pop()) return this.#readTemplateText();
      else this.depth--;
    } else if ((first === "+" || first === "-") && this.#text[this.end] === first) {
      this.end++;
      return first + first;
    } else if (first !== "!") {
      // `!`, like `++`, may stand before or after an operand.
      if ("([{".includes(first)) this.#open.push(false);
      this.#expectsOperand = true;
    }
    return first;
  }

  #readTemplateText(): string {
    this.#take(TEMPLATE_TEXT);
    this.#expectsOperand = this.#text[this.end - 1] === "{";
    if (this.#expectsOperand) this.#open.push(true);
    return "`";
  }

  #take(pattern: RegExp): boolean {
    pattern.lastIndex = this.end;
    if (!pattern.test(this.#text)) return false;
    this.end = pattern.lastIndex;
    return true;
  }
}

/** Where a token stands outside of all brackets. As a member's name it does not count. */
export function topLevelOffsets(text: string, range: Range, wanted: string): number[] {
  const scanner = new CodeScanner(text, range);
  const offsets: number[] = [];
  for (let token, previous; (token = scanner.next()); previous = token) {
    if (token === wanted && scanner.depth === 0 && previous !== ".") offsets.push(scanner.start);
  }
  return offsets;
}
