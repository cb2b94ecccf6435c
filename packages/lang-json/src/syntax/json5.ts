/** The tokens of JSON5, which are those of ECMAScript 5: https://spec.json5.org */
import { ParseError } from "@polyglint/core";
import type { JsonToken, PropertyNode, StringNode, ValueNode, ValueParent } from "./ast.js";
import { END, type Parsed, Parser } from "./parser.js";

const SPACES = /\s+/y;
const LINE_COMMENT = /\/\/.*/y;
const NUMBER = /[+-]?(?:0[xX][\da-fA-F]+|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|Infinity|NaN)(?![\w$.])/y;
const KEYWORD = /(?:true|false|null)(?![\w$])/y;
const WORD = /[$\p{ID_Continue}\p{Join_Control}\\]+/uy;
const IDENTIFIER = /^[$_\p{ID_Start}][$\p{ID_Continue}\p{Join_Control}]*$/u;
const UNICODE_ESCAPE = /\\u([\da-fA-F]{4})/g;
const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|\r\n|0(?!\d)|[^xu\d])/y;
const IN_DOUBLE_QUOTES = /[^"\\\r\n]*/y;
const IN_SINGLE_QUOTES = /[^'\\\r\n]*/y;

const CONTROL_ESCAPES: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", 0: "\0" };

const SPACE = 0x20;
const APOSTROPHE = 0x27;
const SLASH = 0x2f;
const DELETE = 0x7f;

export function parseJson5(text: string): Parsed {
  return new Json5Parser(text, "json5").parseDocument();
}

/** The text must be valid. A key without quotes is a `String`, as its node is. */
export function tokenizeJson5(text: string): JsonToken[] {
  return new Json5Parser(text, "json5").tokenize();
}

class Json5Parser extends Parser {
  tokenize(): JsonToken[] {
    const tokens: JsonToken[] = [];
    while (this.peek() !== END) {
      const start = this.at;
      const type = this.#token();
      const value = this.text.slice(start, this.at);
      if (value === ":") tokens.at(-1)!.type = "String";
      tokens.push({ type, value, range: [start, this.at] });
    }
    return tokens;
  }

  #token(): JsonToken["type"] {
    if (this.#quoted() !== undefined) return "String";
    if (this.#take(/[{}[\]:,]/y)) return "Punctuator";
    const word = this.#take(/[^\s{}[\]:,/]+/y);
    return word === "null" ? "Null" : word === "true" || word === "false" ? "Boolean" : "Number";
  }

  protected override literal(parent: ValueParent, first: number): ValueNode {
    if (first === APOSTROPHE) return this.string(parent);
    const offset = this.at;
    const word = this.#take(NUMBER) || this.#take(KEYWORD);
    const { length } = word;
    if (word === "") throw this.expected("a value");
    if (word === "null") return { type: "null", offset, length, parent, value: null };
    if (word === "true" || word === "false") return { type: "boolean", offset, length, parent, value: word === "true" };
    if (/^[+-]?0\d/.test(word)) throw new ParseError("A number cannot have a leading zero.", offset);
    // `Number` reads no hexadecimal number with a sign.
    const value = word.startsWith("-") ? -Number(word.slice(1)) : Number(word.replace(/^\+/, ""));
    return { type: "number", offset, length, parent, value };
  }

  protected override key(parent: PropertyNode): StringNode {
    return this.string(parent);
  }

  protected override string(parent: ValueParent): StringNode {
    const offset = this.at;
    const value = this.#quoted() ?? this.#identifier();
    return { type: "string", offset, length: this.at - offset, parent, value };
  }

  #identifier(): string {
    const start = this.at;
    const name = this.#take(WORD).replace(UNICODE_ESCAPE, decodeEscape);
    if (IDENTIFIER.test(name)) return name;
    this.at = start;
    throw this.expected("a key, which is a name or a string");
  }

  /** Passes a string and gives its value, if one starts here. */
  #quoted(): string | undefined {
    const start = this.at;
    const quote = this.text[start];
    if (quote !== '"' && quote !== "'") return undefined;
    const plain = quote === '"' ? IN_DOUBLE_QUOTES : IN_SINGLE_QUOTES;
    this.at++;
    let value = this.#take(plain);
    while (this.text[this.at] === "\\") {
      const escape = this.#take(ESCAPE);
      if (escape === "")
        throw new ParseError('This escape is not valid. A backslash itself is written "\\\\".', this.at);
      value += decodeEscape(escape) + this.#take(plain);
    }
    if (this.text[this.at++] !== quote)
      throw new ParseError("This string is not closed before the end of its line.", start);
    return value;
  }

  protected override peek(): number {
    while (this.at < this.text.length) {
      const code = this.text.charCodeAt(this.at);
      const isPassed = code === SLASH ? this.#comment() : (code <= SPACE || code > DELETE) && this.#take(SPACES);
      if (!isPassed) return code;
    }
    return END;
  }

  #comment(): boolean {
    const start = this.at;
    if (this.#take(LINE_COMMENT)) {
      this.comments.push({ type: "Line", value: this.text.slice(start + 2, this.at), range: [start, this.at] });
    } else if (this.text.startsWith("/*", start)) {
      const close = this.text.indexOf("*/", start + 2);
      if (close === -1) throw new ParseError('This comment is never closed with "*/".', start);
      this.at = close + 2;
      this.comments.push({ type: "Block", value: this.text.slice(start + 2, close), range: [start, this.at] });
    }
    return this.at > start;
  }

  /** Passes what a sticky pattern matches here, and gives it. */
  #take(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.at);
    if (pattern.test(this.text)) this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }
}

function decodeEscape(escape: string): string {
  const mark = escape.charAt(1);
  if (mark === "x" || mark === "u") return String.fromCharCode(parseInt(escape.slice(2), 16));
  // A backslash at the end of a line joins the next line to it.
  return "\r\n\u2028\u2029".includes(mark) ? "" : (CONTROL_ESCAPES[mark] ?? mark);
}
