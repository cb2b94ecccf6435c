import { ParseError } from "@polyglint/core";
import type { JSONScanner } from "jsonc-parser";
import type {
  ArrayNode,
  DocumentNode,
  JsonComment,
  ObjectNode,
  PropertyNode,
  StringNode,
  ValueNode,
  ValueParent,
} from "./ast.js";
import { createScanner, problemOf } from "./scanner.js";
import { ShortDecimal } from "./short-decimal.js";

export type Dialect = "json" | "jsonc" | "json5";

export interface Parsed {
  ast: DocumentNode;
  comments: JsonComment[];
}

/** Far above real data, and low enough for recursive code (this parser, rules) to fit the call stack. */
const MAX_DEPTH = 2000;

const TAB = 0x09;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const COMMA = 0x2c;
const MINUS = 0x2d;
const SLASH = 0x2f;
const ZERO = 0x30;
const NINE = 0x39;
const COLON = 0x3a;
const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;
export const END = -1;

/** Stands in for a node's children until they are all read. */
const PENDING: never[] = [];

/**
 * Builds jsonc-parser's tree from jsonc-parser's scanner. Its own `parseTree` is made for editors: it reads on after
 * an error, has no depth limit, drops comments and takes several times the time and memory.
 */
export function parse(text: string, dialect: "json" | "jsonc"): Parsed {
  return new Parser(text, dialect).parseDocument();
}

/** The children read so far of all open nodes. A list that is copied from here has no spare capacity. */
class ChildStack<Child> {
  /** It never shrinks: `splice` would reallocate it for almost every node. */
  readonly #children: Child[] = [];
  size = 0;

  push(child: Child): void {
    this.#children[this.size++] = child;
  }

  takeFrom(first: number): Child[] {
    const taken = this.#children.slice(first, this.size);
    this.size = first;
    return taken;
  }
}

/** The grammar of objects and arrays is the same in all dialects. The protected methods read the tokens. */
export class Parser {
  protected readonly text: string;
  readonly #dialect: Dialect;
  readonly #scanner: JSONScanner;
  readonly #decimal = new ShortDecimal();
  protected readonly comments: JsonComment[] = [];
  readonly #elements = new ChildStack<ValueNode>();
  readonly #properties = new ChildStack<PropertyNode>();
  protected at = 0;
  #depth = 0;

  constructor(text: string, dialect: Dialect) {
    this.text = text;
    this.#dialect = dialect;
    this.#scanner = createScanner(text, false);
  }

  parseDocument(): Parsed {
    const ast: DocumentNode = { type: "document", offset: 0, length: this.text.length, parent: null, children: [] };
    if (this.peek() !== END || this.#dialect !== "jsonc") ast.children = [this.#value(ast)];
    if (this.peek() !== END) throw this.expected("the end of the text after the top-level value");
    return { ast, comments: this.comments };
  }

  #value(parent: ValueParent): ValueNode {
    const first = this.peek();
    if (first === QUOTE) return this.string(parent);
    if (first === OPEN_BRACKET) return this.#array(parent);
    if (first === OPEN_BRACE) return this.#object(parent);
    return this.literal(parent, first);
  }

  /** Reads any other value, given its first character. */
  protected literal(parent: ValueParent, first: number): ValueNode {
    const offset = this.at;
    const end = this.#decimal.read(this.text, offset);
    if (end !== -1) {
      this.at = end;
      return { type: "number", offset, length: end - offset, parent, value: this.#decimal.value };
    }

    const word = this.#scan();
    const { length } = word;
    if (isDigit(first) || (first === MINUS && length > 1)) {
      if (isDigit(this.text.charCodeAt(this.at))) throw new ParseError("A number cannot have a leading zero.", offset);
      return { type: "number", offset, length, parent, value: Number(word) };
    }
    if (word === "true" || word === "false") return { type: "boolean", offset, length, parent, value: word === "true" };
    if (word === "null") return { type: "null", offset, length, parent, value: null };
    this.at = offset;
    throw this.expected("a value");
  }

  protected string(parent: ValueParent): StringNode {
    const offset = this.at;
    const value = this.#scan();
    return { type: "string", offset, length: this.at - offset, parent, value };
  }

  protected key(parent: PropertyNode, first: number): StringNode {
    if (first !== QUOTE) throw this.expected("a key in double quotes");
    return this.string(parent);
  }

  #array(parent: ValueParent): ArrayNode {
    const node: ArrayNode = { type: "array", offset: this.at, length: 0, parent, children: PENDING };
    const first = this.#elements.size;
    for (let hasMore = this.#open(CLOSE_BRACKET); hasMore; hasMore = this.#separator(CLOSE_BRACKET)) {
      this.#elements.push(this.#value(node));
    }
    node.children = this.#elements.takeFrom(first);
    return this.#close(node);
  }

  #object(parent: ValueParent): ObjectNode {
    const node: ObjectNode = { type: "object", offset: this.at, length: 0, parent, children: PENDING };
    const first = this.#properties.size;
    for (let hasMore = this.#open(CLOSE_BRACE); hasMore; hasMore = this.#separator(CLOSE_BRACE)) {
      this.#properties.push(this.#property(node));
    }
    node.children = this.#properties.takeFrom(first);
    return this.#close(node);
  }

  #property(parent: ObjectNode): PropertyNode {
    const first = this.peek();
    const node: PropertyNode = { type: "property", offset: this.at, length: 0, parent, children: PENDING as never };
    const key = this.key(node, first);
    if (this.peek() !== COLON) throw this.expected('":" after the key');
    this.at++;
    node.children = [key, this.#value(node)];
    node.length = this.at - node.offset;
    return node;
  }

  /** Passes an opening bracket. Returns whether a child follows. */
  #open(closer: number): boolean {
    if (++this.#depth > MAX_DEPTH) {
      throw new ParseError(`The nesting is deeper than the limit of ${MAX_DEPTH} levels.`, this.at);
    }
    this.at++;
    return this.peek() !== closer;
  }

  /** Passes the comma after a child. Returns whether another child follows. */
  #separator(closer: number): boolean {
    const next = this.peek();
    if (next === closer) return false;
    if (next !== COMMA) throw this.expected(`"," or "${String.fromCharCode(closer)}"`);
    const comma = this.at++;
    if (this.peek() !== closer) return true;
    if (this.#dialect === "json") throw notInJson("a trailing comma", comma);
    return false;
  }

  #close<Node extends ObjectNode | ArrayNode>(node: Node): Node {
    this.#depth--;
    node.length = ++this.at - node.offset;
    return node;
  }

  /** Moves to the next token and gives its first character. The scanner would build a string of each indent. */
  protected peek(): number {
    const text = this.text;
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (code === SPACE || code === LINE_FEED || code === TAB || code === CARRIAGE_RETURN) this.at++;
      else if (code !== SLASH || !this.#comment()) return code;
    }
    return END;
  }

  #comment(): boolean {
    const start = this.at;
    const isBlock = this.text.startsWith("/*", start);
    if (!isBlock && !this.text.startsWith("//", start)) return false;
    if (this.#dialect === "json") throw notInJson("comments", start);
    this.#scan();
    const value = this.text.slice(start + 2, isBlock ? this.at - 2 : this.at);
    this.comments.push({ type: isBlock ? "Block" : "Line", value, range: [start, this.at] });
    return true;
  }

  /** Passes one token and gives its value. */
  #scan(): string {
    const scanner = this.#scanner;
    scanner.setPosition(this.at);
    scanner.scan();
    const problem = problemOf(scanner);
    if (problem) throw new ParseError(problem, this.at);
    this.at = scanner.getPosition();
    return scanner.getTokenValue();
  }

  protected expected(what: string): ParseError {
    return new ParseError(`Expected ${what}, but found ${describeAt(this.text, this.at)}.`, this.at);
  }
}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= NINE;
}

function notInJson(what: string, offset: number): ParseError {
  return new ParseError(
    `JSON does not allow ${what}. If this file's reader does, set its language to "jsonc".`,
    offset,
  );
}

function describeAt(text: string, offset: number): string {
  const code = text.codePointAt(offset);
  if (code === undefined) return "the end of the text";
  if (code === QUOTE) return "a string";
  const visible = /^(?:[\p{L}\p{N}_$+.-]+|[\p{P}\p{S}])/u.exec(text.slice(offset, offset + 30));
  return visible ? JSON.stringify(visible[0]) : `the character U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}
