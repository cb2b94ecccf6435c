import { commentEnd, matchEnd, regexEnd, stringEnd, templateTextEnd, UNSURE } from "../../parse/depth/literals.js";

export interface CodeVisitor {
  /** `depth` counts the braces, templates and elements around the word. */
  word?(word: string, start: number, depth: number): void;
  /** Hears of a sign that the scanner has no use for, and gives the offset from which to go on. */
  sign?(at: number, depth: number): number;
  comment?(start: number, end: number): void;
}

type Frame = "brace" | "template" | "tag" | "children";

const BEFORE_OPERAND = /(?<![\w$.])(?:return|typeof|case|default|do|else|in|of|void|yield|await|throw|delete)$/;
/** As TypeScript tells an element from the type parameters of `<T,>() => {}`. */
const ELEMENT_START = /<(?!\s*(?:const\s+)?[\w$]+(?:\s*[,=]|\s+extends\s+[^\s=>/]))\s*[a-zA-Z_$>\u0080-\uffff]/y;
const TAG_TEXT = /[\w\s$=.:\u0080-\uffff-]*/y;
const ELEMENT_TEXT = /[^{}<>]*/y;

export function isWordPart(code: number): boolean {
  if (code > 127) return !/\s/.test(String.fromCharCode(code));
  return (
    (code >= 97 && code <= 122) ||
    (code >= 65 && code <= 90) ||
    (code >= 48 && code <= 57) ||
    code === 95 ||
    code === 36
  );
}

/** What `CodeScanner` stops at. `words` is the source of a regular expression, and also matches the ends of longer words. */
export function signsWith(words: string): RegExp {
  return new RegExp(`["'\`/{}<]|(?:${words})(?![\\w$])`, "g");
}

/** Finds words in code, as opposed to comments, strings, regular expressions and the text of JSX. */
export class CodeScanner {
  readonly #text: string;
  readonly #hasJsx: boolean;
  readonly #visitor: CodeVisitor;
  readonly #frames: Frame[] = [];
  /** The end of the last comment, and the last character of code before it. */
  #commentEnd = -1;
  #beforeComment = -1;
  #isSure = true;

  constructor(text: string, hasJsx: boolean, visitor: CodeVisitor) {
    this.#text = text;
    this.#hasJsx = hasJsx;
    this.#visitor = visitor;
  }

  /** Returns whether all braces matched. If not, the text is not valid, or a part of it was misread. */
  scan(signs: RegExp, start = 0): boolean {
    const text = this.#text;
    for (let at = text.startsWith("#!", start) ? commentEnd(text, start) : start; at < text.length;) {
      const frame = this.#frames[this.#frames.length - 1];
      if (frame === "tag") at = this.#inTag(at);
      else if (frame === "children") at = this.#inChildren(at);
      else {
        signs.lastIndex = at;
        if (!signs.test(text)) break;
        at = this.#inCode(signs.lastIndex - 1);
      }
      if (at === UNSURE) return false;
    }
    return this.#isSure && this.#frames.length === 0;
  }

  #inCode(at: number): number {
    const text = this.#text;
    switch (text[at]) {
      case '"':
      case "'":
        return Math.max(stringEnd(text, at), at + 1);
      case "`":
        return this.#inTemplate(at + 1);
      case "{":
        this.#frames.push("brace");
        return at + 1;
      case "}":
        if (this.#frames.length > 0) return this.#frames.pop() === "template" ? this.#inTemplate(at + 1) : at + 1;
        this.#isSure = false;
        return this.#otherSign(at);
      case "/":
        if (text[at + 1] === "/" || text[at + 1] === "*") return this.#comment(at);
        return this.#startsOperand(at) ? Math.max(regexEnd(text, at), at + 1) : at + 1;
      case "<":
        if (text[at + 1] === "<") return at + 2;
        if (!this.#hasJsx || matchEnd(ELEMENT_START, text, at) === UNSURE || !this.#startsOperand(at))
          return this.#otherSign(at);
        this.#frames.push("tag");
        return at + 1;
    }
    if (!isWordPart(text.charCodeAt(at))) return this.#otherSign(at);
    let start = at;
    while (isWordPart(text.charCodeAt(start - 1)) || text[start - 1] === "#") start--;
    this.#visitor.word?.(text.slice(start, at + 1), start, this.#frames.length);
    return at + 1;
  }

  #otherSign(at: number): number {
    return this.#visitor.sign?.(at, this.#frames.length) ?? at + 1;
  }

  #inTemplate(start: number): number {
    const end = templateTextEnd(this.#text, start);
    if (this.#text[end - 1] === "{") this.#frames.push("template");
    return end;
  }

  #comment(start: number): number {
    this.#beforeComment = this.#codeBefore(start);
    const end = (this.#commentEnd = commentEnd(this.#text, start));
    if (end !== UNSURE) this.#visitor.comment?.(start, end);
    return end;
  }

  #codeBefore(at: number): number {
    let end = at;
    while (end > 0 && end !== this.#commentEnd && this.#text.charCodeAt(end - 1) <= 32) end--;
    return end === this.#commentEnd ? this.#beforeComment : end - 1;
  }

  /** Whether a `/` starts a regular expression here, and a `<` an element. */
  #startsOperand(at: number): boolean {
    const text = this.#text;
    const before = this.#codeBefore(at);
    const last = text[before] ?? ";";
    if (isWordPart(last.charCodeAt(0))) return BEFORE_OPERAND.test(text.slice(Math.max(before - 8, 0), before + 1));
    // A statement may start after the head of an `if`, or after a block. An operator has a space after it, or none before.
    if (last === ")" || last === "}") return before < at - 1 && !/[\s=]/.test(text[at + 1] ?? " ");
    if (last === "+" || last === "-") return text[before - 1] !== last;
    if (last === "!") return !/[\w$)\]]/.test(text[before - 1] ?? "");
    return last === "." ? text[before - 1] === "." : !"]\"'`".includes(last);
  }

  #inTag(start: number): number {
    const text = this.#text;
    const at = matchEnd(TAG_TEXT, text, start);
    switch (text[at]) {
      case '"':
      case "'":
        return text.indexOf(text[at]!, at + 1) + 1 || UNSURE;
      case "{":
        this.#frames.push("brace");
        return at + 1;
      case ">":
        this.#frames[this.#frames.length - 1] = "children";
        return at + 1;
      case "<":
        return typeArgumentsEnd(text, at) ?? this.#leaveJsx(at + 1);
      case "/":
        if (text[at + 1] === "/" || text[at + 1] === "*") return commentEnd(text, at);
        if (text[at + 1] !== ">") break;
        this.#frames.pop();
        return at + 2;
    }
    return this.#leaveJsx(at);
  }

  #inChildren(start: number): number {
    const text = this.#text;
    const at = matchEnd(ELEMENT_TEXT, text, start);
    if (text.startsWith("</", at)) {
      this.#frames.pop();
      return text.indexOf(">", at) + 1 || UNSURE;
    }
    if (text[at] !== "{" && text[at] !== "<") return this.#leaveJsx(at);
    this.#frames.push(text[at] === "{" ? "brace" : "tag");
    return at + 1;
  }

  /** What looked like an element was something else, such as the type parameters of `<T>(value: T) => value`. */
  #leaveJsx(at: number): number {
    while (this.#frames.at(-1) === "tag" || this.#frames.at(-1) === "children") this.#frames.pop();
    return at;
  }
}

const LONGEST_TYPE_ARGUMENTS = 1000;

/** Past the `>` that closes the `<` at `start`, if one is near. */
export function typeArgumentsEnd(text: string, start: number): number | undefined {
  for (let at = start, depth = 0; at < start + LONGEST_TYPE_ARGUMENTS; at++) {
    if (text[at] === "<") depth++;
    else if (text[at] === ">" && text[at - 1] !== "=" && --depth === 0) return at + 1;
  }
  return undefined;
}
