import { MAX_DEPTH, tooDeep } from "../nesting.js";
import { isAsciiWordPart, isDigit, NUMBER, SPACE } from "../tokens.js";
import { skipTrivia } from "../trivia.js";
import {
  CLOSING_TAG,
  FLAT_TYPE_ARGUMENTS,
  JSX_TEXT,
  MAYBE_SIGNATURE,
  PLAIN_TAG,
  TAG_START,
  TYPE_PARAMETERS,
} from "./jsx-patterns.js";
import { Level } from "./levels.js";
import { commentEnd, isLineBreak, matchEnd, regexEnd, stringEnd, templateTextEnd, UNSURE } from "./literals.js";
import { wordAt, wordEnd } from "./words.js";

const STATEMENT_GOES_ON = /(?:else|while)\b/y;

/** Reads a text once, token by token, and estimates the depth of its tree at each. */
export class DepthScanner {
  tokens = 0;
  depthSum = 0;
  readonly #text: string;
  readonly #jsx: boolean;
  readonly #typescript: boolean;
  #level = new Level("bracket");
  /** What the last token lets come next. It decides whether `/` starts a regular expression, and `<` an element. */
  #next: "operand" | "operator" | "either" = "operand";
  /** The last token, if it is one that changes what the next means. */
  #last: "dot" | "colon" | "brace" | "else" | "head word" | undefined;
  #isOnNewLine = false;

  constructor(text: string, jsx: boolean, typescript: boolean) {
    this.#text = text;
    this.#jsx = jsx;
    this.#typescript = typescript;
  }

  /** The offset at which the estimate first passes `limit` or the scan gives up, or else -1. */
  scan(limit: number): number {
    const text = this.#text;
    let deepAt = -1;
    for (let at = text.startsWith("#!") ? commentEnd(text, 0) : 0; at < text.length;) {
      const start = at;
      const code = text.charCodeAt(at);
      if (code <= 32 || (code > 127 && SPACE.test(text[at]!))) {
        this.#isOnNewLine ||= isLineBreak(code);
        at++;
      } else if (code === 47 && (text[at + 1] === "/" || text[at + 1] === "*")) {
        at = commentEnd(text, at);
        // It may hold a line break, after which a statement can start.
        if (this.#next === "operator" && text[start + 1] === "*") this.#next = "either";
      } else {
        if (this.#level.kind === "tag") at = this.#inTag(at);
        else at = isAsciiWordPart(code) || code > 127 || code === 35 ? this.#word(at) : this.#sign(at);
        this.#isOnNewLine = false;
        const depth = this.#level.measure();
        this.tokens++;
        this.depthSum += depth;
        if (depth > limit && deepAt === -1) deepAt = start;
        if (this.#level.nesting > MAX_DEPTH) throw tooDeep(start);
      }
      if (at === UNSURE) return deepAt === -1 ? start : deepAt;
    }
    return deepAt;
  }

  #word(start: number): number {
    const text = this.#text;
    const level = this.#level;
    const last = this.#last;
    // A number takes its point along, so that `1. in a` has no property named `in`.
    const end = isDigit(text.charCodeAt(start)) ? matchEnd(NUMBER, text, start) : wordEnd(text, start);
    const word = last === "dot" ? undefined : wordAt(text, start, end);

    const followsStatement = last === "brace" || (this.#isOnNewLine && this.#next === "operator");
    if (followsStatement && !word?.continues && level.canEnd) level.operators = level.statements = level.branches = 0;
    this.#next = word?.next ?? "operator";
    this.#last = undefined;
    if (!word) return end;

    const { name } = word;
    if (name === "else") level.statements = Math.max(level.statements, level.openIfs?.pop() ?? 0);
    // Labels stay open for as long as their statement does.
    if (word.nests === "statements") level.statements += last === "colon" ? level.operators + 1 : 1;
    else if (word.nests) level.operators++;
    if (name === "if") {
      (level.openIfs ??= []).push(level.statements);
      level.branches = last === "else" ? level.branches + 1 : 0;
    }
    if (name === "class" || name === "implements") level.isInClassHead = true;
    if (name === "else") this.#last = name;
    else if (word.nests === "statements" ? name !== "do" : name === "await" && last === "head word")
      this.#last = "head word";
    return end;
  }

  #sign(at: number): number {
    const text = this.#text;
    const level = this.#level;
    const last = this.#last;
    // After `let a` or `break b`, a new line can start with an operand.
    const expected = this.#next === "operator" && this.#isOnNewLine ? "either" : this.#next;
    this.#next = "operand";
    this.#last = undefined;

    switch (text[at]) {
      case "\\":
        return UNSURE;
      case "(":
      case "[":
        // Calls and indexes chain; sibling blocks do not.
        level.operators++;
        this.#level = new Level(last === "head word" && text[at] === "(" ? "head" : "bracket", level);
        return at + 1;
      case "{":
        if (level.angles === 0) level.isInClassHead = false;
        this.#level = new Level("bracket", level);
        return at + 1;
      case ")":
      case "]":
      case "}":
        return this.#close(at);
      case ",":
        if (level.canEnd) level.operators = 0;
        return at + 1;
      case ";":
        level.operators = level.angles = 0;
        level.isInClassHead = false;
        if (level.statements > 0 && matchEnd(STATEMENT_GOES_ON, text, skipTrivia(text, at + 1)) === UNSURE)
          level.statements = level.branches = 0;
        return at + 1;
      case '"':
      case "'":
        this.#next = "operator";
        return stringEnd(text, at);
      case "`":
        level.operators++;
        return this.#template(at + 1);
      case ".":
        if (isDigit(text.charCodeAt(at + 1))) {
          this.#next = "operator";
          return matchEnd(NUMBER, text, at);
        }
        level.operators++;
        if (text.startsWith("...", at)) return at + 3;
        this.#last = "dot";
        return at + 1;
      case ":":
        this.#last = "colon";
        if (level.angles === 0) level.isInClassHead = false;
        break;
      case "@":
        level.isInClassHead = true;
        break;
      case "<":
        return this.#lessThan(at, expected);
      case ">":
        if (text[at - 1] === "=") break;
        if (text.startsWith("--", at - 2)) return UNSURE;
        if (level.angles === 0) break;
        level.angles--;
        this.#next = "either";
        break;
      case "/": {
        if (expected === "operator") break;
        const end = regexEnd(text, at);
        if (expected === "either" && end === UNSURE && text[at + 1] === " ") break;
        this.#next = "operator";
        return expected === "either" ? UNSURE : end;
      }
      case "+":
      case "-":
        if (text[at + 1] !== text[at]) break;
        // As a postfix it leaves an operand behind, and as a prefix it wants one.
        this.#next = expected;
        level.operators++;
        return at + 2;
      case "!":
        if (text[at + 1] !== "=") this.#next = expected;
    }
    level.operators++;
    return at + 1;
  }

  #close(at: number): number {
    const { kind } = this.#level;
    this.#level = this.#level.close();
    if (kind === "template") return this.#template(at + 1);
    if (this.#level.kind === "children") return this.#children(at + 1);
    if (this.#text[at] === "}") {
      this.#next = "either";
      this.#last = "brace";
    } else if (kind !== "head") this.#next = "operator";
    return at + 1;
  }

  #template(start: number): number {
    const end = templateTextEnd(this.#text, start);
    if (this.#text[end - 1] === "{") this.#level = new Level("template", this.#level);
    else this.#next = "operator";
    return end;
  }

  #lessThan(at: number, expected: "operand" | "operator" | "either"): number {
    const text = this.#text;
    const matches = (pattern: RegExp, offset = at): boolean => matchEnd(pattern, text, offset) !== UNSURE;
    if (text.startsWith("<!--", at)) return UNSURE;
    const mayBeTag = this.#jsx && expected !== "operator" && matches(TAG_START, at + 1);
    if (mayBeTag && !(this.#typescript && matches(TYPE_PARAMETERS))) {
      if (expected === "either" || (this.#typescript && !matches(PLAIN_TAG))) return UNSURE;
      this.#level = new Level("tag", this.#level);
      return at + 1;
    }
    const length = text[at + 1] === "<" ? 2 : 1;
    if (this.#typescript && text[at + 1] !== "=") this.#level.angles += length;
    else this.#level.operators++;
    return at + length;
  }

  #inTag(at: number): number {
    const text = this.#text;
    const level = this.#level;
    switch (text[at]) {
      case '"':
      case "'":
        return text.indexOf(text[at]!, at + 1) + 1 || UNSURE;
      case "{":
        return this.#openContainer(at);
      case "<":
        return matchEnd(FLAT_TYPE_ARGUMENTS, text, at);
      case "/":
        return text[at + 1] === ">" ? this.#closeElement(at + 2) : UNSURE;
      case ">":
        if (this.#typescript && level.outer?.kind !== "children" && matchEnd(MAYBE_SIGNATURE, text, at + 1) !== UNSURE)
          return UNSURE;
        level.kind = "children";
        return this.#children(at + 1);
      case ".":
        level.operators++;
        return at + 1;
      case "=":
      case ":":
      case "-":
        return at + 1;
    }
    return isAsciiWordPart(text.charCodeAt(at)) || text.charCodeAt(at) > 127 ? wordEnd(text, at) : UNSURE;
  }

  /** Skips an element's text, and the closing tags in it, up to where code or a tag starts. */
  #children(start: number): number {
    const text = this.#text;
    for (let at = start; ;) {
      at = matchEnd(JSX_TEXT, text, at);
      if (text[at] === "{") return this.#openContainer(at);
      if (text[at] !== "<") return UNSURE;
      const end = matchEnd(CLOSING_TAG, text, at);
      if (end === UNSURE) {
        this.#level = new Level("tag", this.#level);
        return at + 1;
      }
      if (this.#level.outer?.kind !== "children") return this.#closeElement(end);
      this.#level = this.#level.close();
      at = end;
    }
  }

  #openContainer(at: number): number {
    this.#level = new Level("bracket", this.#level);
    this.#next = "operand";
    this.#last = undefined;
    return at + 1;
  }

  #closeElement(end: number): number {
    this.#level = this.#level.close();
    this.#next = "operator";
    this.#last = undefined;
    return this.#level.kind === "children" ? this.#children(end) : end;
  }
}
