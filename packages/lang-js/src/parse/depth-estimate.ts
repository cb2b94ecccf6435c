import { isAsciiWordPart } from "./tokens.js";
import { skipTrivia } from "./trivia.js";

/** Oxc takes up to 2 KB of native stack for a level, and a worker thread has 4 MB by default. */
const SAFE_DEPTH = 1200;

/** Words after which an operand or a statement must come. Those that begin a statement are in `STATEMENT_WORDS`. */
const OPERATOR_WORDS =
  /(?:a(?:s|wait)|case|delete|extends|i(?:n|nfer|nstanceof|s)|keyof|new|of|re(?:turn|adonly)|satisfies|t(?:hrow|ypeof)|void|yield)\b/y;
const STATEMENT_WORDS = /(?:do|else|for|if|while|with)\b/y;
const CONTINUING_WORDS = /(?:as|catch|else|extends|finally|in|instanceof|is|satisfies)\b/y;
const STATEMENT_GOES_ON = /(?:else|while)\b/y;
const REGEX = /(?:[^\\/[\r\n]|\\.|\[(?:[^\\\]\r\n]|\\.){0,2000}\]){1,20000}\//y;

/** What is open inside one pair of brackets. */
interface Level {
  /** The depth at the opening bracket. */
  base: number;
  /** The greatest depth inside it so far. */
  peak: number;
  /** Operators since the last comma or statement. */
  operators: number;
  /** Statements that hold the current one without braces: `else if`, loops, labels. */
  statements: number;
  /** Type arguments and JSX elements, in which commas and semicolons end nothing. */
  angles: number;
  /** The bracket is the `${` of a template. */
  template: boolean;
  /** The bracket is the `(` of `if`, `for`, `while` or `with`. */
  head: boolean;
}

/**
 * The offset at which the text may nest too deeply for Oxc, or -1. It errs on the high side, which costs only time:
 * Babel then parses the file, and the tree tells the true depth.
 */
export function findDeepNesting(text: string, jsx: boolean): number {
  return text.length <= SAFE_DEPTH ? -1 : new DepthScanner(text, jsx).scan();
}

class DepthScanner {
  readonly #text: string;
  readonly #jsx: boolean;
  readonly #outer: Level[] = [];
  #level: Level = { base: 0, peak: 0, operators: 0, statements: 0, angles: 0, template: false, head: false };
  /** The last token ended an operand, so a `/` divides and a word may begin a new statement. */
  #afterOperand = false;
  #afterStatementWord = false;

  constructor(text: string, jsx: boolean) {
    this.#jsx = jsx;
    this.#text = text;
  }

  scan(): number {
    const text = this.#text;
    const lastCommentEnd = text.lastIndexOf("*/");
    let mayEndStatement = false;
    for (let at = 0; at < text.length;) {
      const code = text.charCodeAt(at);
      if (code <= 32) {
        mayEndStatement ||= code === 10 || code === 13;
        at++;
        continue;
      }
      const next = text.charCodeAt(at + 1);
      // With no end, a `/*` is JSX text.
      if (code === 47 && (next === 47 || (next === 42 && at + 2 <= lastCommentEnd))) {
        at = commentEnd(text, at);
        continue;
      }
      const start = at;
      at = isAsciiWordPart(code) || code > 127 ? this.#word(at, mayEndStatement) : this.#sign(at, next);
      mayEndStatement = code === 125;
      const depth = this.#depth();
      if (depth > SAFE_DEPTH) return start;
      if (depth > this.#level.peak) this.#level.peak = depth;
    }
    return -1;
  }

  #depth(): number {
    const { base, operators, statements, angles } = this.#level;
    return base + operators + statements + angles;
  }

  #word(start: number, mayEndStatement: boolean): number {
    const text = this.#text;
    const level = this.#level;
    let end = start + 1;
    while (isAsciiWordPart(text.charCodeAt(end))) end++;
    if (mayEndStatement && this.#afterOperand && !matchesAt(CONTINUING_WORDS, text, start)) {
      level.operators = level.statements = 0;
    }

    const mayBeKeyword = end - start > 1 && end - start <= 10 && text.charCodeAt(start - 1) !== 46;
    const statement = mayBeKeyword && matchesAt(STATEMENT_WORDS, text, start);
    const operator = mayBeKeyword && !statement && matchesAt(OPERATOR_WORDS, text, start);
    if (statement) level.statements++;
    if (operator) level.operators++;
    // In `for await (`, the bracket still opens a head.
    this.#afterStatementWord = statement || (operator && this.#afterStatementWord && text.startsWith("await", start));
    this.#afterOperand = !statement && !operator;
    return end;
  }

  #sign(at: number, next: number): number {
    const text = this.#text;
    const level = this.#level;
    const afterOperand = this.#afterOperand;
    const afterStatementWord = this.#afterStatementWord;
    this.#afterOperand = this.#afterStatementWord = false;

    switch (text[at]) {
      case "\\":
        return at + 2;
      case "(":
      case "[":
      case "{":
        // Calls and indexes chain; sibling blocks and the `{…}` children of an element do not.
        if (text[at] !== "{") level.operators++;
        this.#open(false, afterStatementWord && text[at] === "(");
        return at + 1;
      case ")":
      case "]":
      case "}":
        this.#close();
        this.#afterOperand = !level.head;
        return level.template ? this.#template(at + 1) : at + 1;
      case ",":
        level.operators = 0;
        return at + 1;
      case ";":
        level.operators = 0;
        if (level.statements > 0 && !matchesAt(STATEMENT_GOES_ON, text, skipTrivia(text, at + 1))) level.statements = 0;
        return at + 1;
      case '"':
      case "'":
        this.#afterOperand = true;
        return stringEnd(text, at);
      case "`":
        level.operators++;
        return this.#template(at + 1);
      case "<":
        if (next === 47) {
          level.angles = Math.max(0, level.angles - 1);
          level.operators = Math.max(0, level.operators - 1);
          return at + 2;
        }
        level.angles++;
        return at + 1;
      case ">":
        if (!this.#jsx && level.angles > 0 && text[at - 1] !== "=") level.angles--;
        break;
      case "/":
        if (next === 62 && level.angles > 0) {
          level.angles--;
          return at + 2;
        }
        if (afterOperand || !matchesAt(REGEX, text, at + 1)) break;
        this.#afterOperand = true;
        return REGEX.lastIndex;
      case "+":
      case "-":
      case "!":
        // A postfix `++`, `--` or `!` leaves an operand.
        if (!afterOperand || (text[at] !== "!" && text[at + 1] !== text[at])) break;
        this.#afterOperand = true;
        level.operators++;
        return text[at] === "!" ? at + 1 : at + 2;
    }
    level.operators++;
    return at + 1;
  }

  #open(template: boolean, head: boolean): void {
    // The bracket has been counted as an operator, unless it is a brace.
    const base = Math.max(this.#depth(), this.#level.base + 1);
    this.#outer.push(this.#level);
    this.#level = { base, peak: base, operators: 0, statements: 0, angles: 0, template, head };
  }

  #close(): void {
    const { base, peak } = this.#level;
    const outer = (this.#level = this.#outer.pop() ?? this.#level);
    outer.peak = Math.max(outer.peak, peak);
    // In `(a + b) + c`, each later operator pushes the whole bracket one level down.
    outer.operators = Math.max(outer.operators, peak - base);
  }

  /** Skips a template's text, to its end or its next `${`. */
  #template(start: number): number {
    const text = this.#text;
    for (let at = start; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === 92) at++;
      else if (code === 96) {
        this.#afterOperand = true;
        return at + 1;
      } else if (code === 36 && text.charCodeAt(at + 1) === 123) {
        this.#afterOperand = false;
        this.#open(true, false);
        return at + 2;
      }
    }
    // With no end, it was a backtick in JSX text.
    return start;
  }
}

function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}

const LINE_REST = /.*/y;

function commentEnd(text: string, start: number): number {
  if (text.charCodeAt(start + 1) === 42) return text.indexOf("*/", start + 2) + 2;
  matchesAt(LINE_REST, text, start);
  return LINE_REST.lastIndex;
}

/** A quote with no match on its line is in JSX text, and stands for itself. */
function stringEnd(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) return at + 1;
    if (code === 10) break;
    if (code === 92) at += text.startsWith("\r\n", at + 1) ? 2 : 1;
  }
  return start + 1;
}
