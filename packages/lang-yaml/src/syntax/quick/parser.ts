/**
 * Reads the YAML that most files are written in, many times faster than the library: block collections, scalars,
 * anchors, aliases, local tags, and brackets on one line. It gives up at anything else and at every fault, so the full
 * parser alone decides what is an error. A test holds the two to the same tree.
 */
import type { Range } from "@polyglint/core";
import type {
  ContentNode,
  DocumentNode,
  MappingNode,
  PairNode,
  Parsed,
  StreamNode,
  ValueNode,
  ValueParent,
} from "../ast.js";
import { mappingNode, PENDING, scalarNode, sequenceNode } from "../nodes.js";
import { Cursor, NO_CONTENT, UNCOMMON } from "./cursor.js";
import { isAtKey, lineScalar, scalarInBlock } from "./scalars.js";

// eslint-disable-next-line no-control-regex -- these are what it looks for
const UNCOMMON_CHARACTER = /[\0-\t\v\f\x0e-\x1f\ufeff]|\r(?!\n)/;
const ANCHOR = /&[\w.-]+(?![^ \r\n])/y;
const LOCAL_TAG = /![\w.:/-]+(?![^ \r\n])/y;
const ALIAS = /\*[\w.-]+/y;
const DOCUMENT_START = /---/y;

const DEEPEST = 100;
/** YAML has a limit of 1,024 characters. */
const LONGEST_KEY = 1000;

/** An anchor or a tag, read before it is known what kind of node it belongs to. */
interface Property {
  type: "anchor" | "tag";
  name: string;
  range: Range;
}

export function parseQuickly(text: string): Parsed | undefined {
  if (UNCOMMON_CHARACTER.test(text)) return undefined;
  try {
    return new QuickParser(text).parseStream();
  } catch (error) {
    if (error === UNCOMMON) return undefined;
    throw error;
  }
}

/** A method that reads a node in a block leaves the cursor at the first content of a later line. */
class QuickParser {
  readonly #cursor: Cursor;
  readonly #anchored = new Map<string, ContentNode>();
  #depth = 0;

  constructor(text: string) {
    this.#cursor = new Cursor(text);
  }

  parseStream(): Parsed {
    const cursor = this.#cursor;
    const ast: StreamNode = { type: "stream", range: [0, cursor.text.length], parent: null, documents: [] };
    cursor.nextLine();
    while (cursor.at < cursor.text.length) {
      const node: DocumentNode = { type: "document", range: PENDING, parent: ast, version: null, value: PENDING };
      const start = cursor.lineStart;
      if (cursor.indent === NO_CONTENT && cursor.take(DOCUMENT_START)) cursor.nextLine();
      this.#anchored.clear();
      const value = cursor.indent !== NO_CONTENT && this.#blockCollection(node);
      if (!value || cursor.indent !== NO_CONTENT) throw UNCOMMON;
      node.value = value;
      node.range = [start, value.range[1]];
      ast.documents.push(node);
    }
    return { ast, comments: cursor.comments };
  }

  #blockCollection(parent: ValueParent, property?: Property): ContentNode | undefined {
    const cursor = this.#cursor;
    const isSequence = cursor.isMarkAt(cursor.at, "-");
    if (!isSequence && !isAtKey(cursor)) return undefined;
    const indent = cursor.at - cursor.lineStart;
    const node = this.#open((isSequence ? sequenceNode : mappingNode)([cursor.at, 0], parent, "block"), property);
    do {
      if (node.type === "mapping") node.range[1] = this.#addPair(node, indent).range[1];
      else {
        cursor.at++;
        const item = this.#afterMark(node, indent);
        node.items.push(item);
        node.range[1] = item.range[1];
      }
    } while (cursor.indent === indent && (!isSequence || cursor.isMarkAt(cursor.at, "-")));
    if (cursor.indent > indent) throw UNCOMMON;
    this.#depth--;
    return node;
  }

  /** In brackets there is no `indent`. */
  #addPair(parent: MappingNode, indent?: number): PairNode {
    const cursor = this.#cursor;
    const node: PairNode = { type: "pair", range: [cursor.at, 0], parent, key: PENDING, value: PENDING };
    const key = lineScalar(cursor, node, indent === undefined);
    if (!key || !cursor.isMarkAt(cursor.at, ":") || cursor.at - node.range[0] > LONGEST_KEY) throw UNCOMMON;
    cursor.at++;
    node.key = key;
    node.value = indent === undefined ? this.#inFlow(node) : this.#afterMark(node, indent);
    node.range[1] = node.value.range[1];
    parent.pairs.push(node);
    return node;
  }

  /** The node after the `:` or `-` of a block collection whose column is `indent`. */
  #afterMark(parent: ValueParent, indent: number): ValueNode {
    const cursor = this.#cursor;
    const markEnd = cursor.at;
    const property = cursor.skipSpaces() ? this.#property() : undefined;
    const isItem = parent.type === "sequence";
    if (cursor.skipSpaces()) {
      return (isItem && !property && this.#blockCollection(parent)) || this.#leaf(parent, indent, property);
    }

    cursor.nextLine();
    // The items of a mapping's value may stand in the column of its key.
    if (cursor.indent > indent || (cursor.indent === indent && !isItem && cursor.isMarkAt(cursor.at, "-"))) {
      return this.#blockCollection(parent, property) ?? this.#leaf(parent, indent, property);
    }
    const end = property?.range[1] ?? markEnd;
    return this.#attach(scalarNode([end, end], parent, "plain", "", tagOf(property)), property);
  }

  /** In a block, any node but a block collection. */
  #leaf(parent: ValueParent, indent: number, property: Property | undefined): ValueNode {
    const cursor = this.#cursor;
    const { char } = cursor;
    if (char !== "[" && char !== "{" && (char !== "*" || property)) {
      return this.#attach(scalarInBlock(cursor, parent, indent, tagOf(property)), property);
    }
    const node = char === "*" ? this.#alias(parent) : this.#flowCollection(parent, property);
    cursor.nextLine();
    return node;
  }

  #flowCollection(parent: ValueParent, property?: Property): ContentNode {
    const cursor = this.#cursor;
    const closer = cursor.char === "[" ? "]" : "}";
    const node = this.#open((closer === "]" ? sequenceNode : mappingNode)([cursor.at++, 0], parent, "flow"), property);
    while (cursor.skipSpaces() && cursor.char !== closer) {
      if (node.type === "mapping") this.#addPair(node);
      else node.items.push(this.#inFlow(node));
      cursor.skipSpaces();
      if (cursor.char !== ",") break;
      cursor.at++;
    }
    if (cursor.char !== closer) throw UNCOMMON;
    node.range[1] = ++cursor.at;
    this.#depth--;
    return node;
  }

  #inFlow(parent: ValueParent): ValueNode {
    const cursor = this.#cursor;
    cursor.skipSpaces();
    const { char } = cursor;
    if (char === "*") return this.#alias(parent);
    if (char === "[" || char === "{") return this.#flowCollection(parent);
    const property = this.#property();
    cursor.skipSpaces();
    const node = lineScalar(cursor, parent, true, tagOf(property));
    if (!node) throw UNCOMMON;
    return this.#attach(node, property);
  }

  #alias(parent: ValueParent): ValueNode {
    const cursor = this.#cursor;
    const start = cursor.at;
    const name = cursor.take(ALIAS).slice(1);
    if (name === "") throw UNCOMMON;
    return { type: "alias", range: [start, cursor.at], parent, name, target: this.#anchored.get(name) ?? null };
  }

  #property(): Property | undefined {
    const cursor = this.#cursor;
    const { char, at: start } = cursor;
    if (char !== "&" && char !== "!") return undefined;
    const source = cursor.take(char === "&" ? ANCHOR : LOCAL_TAG);
    if (source === "") throw UNCOMMON;
    const range: Range = [start, cursor.at];
    return char === "&" ? { type: "anchor", name: source.slice(1), range } : { type: "tag", name: source, range };
  }

  #open<Node extends ContentNode>(node: Node, property: Property | undefined): Node {
    if (++this.#depth > DEEPEST) throw UNCOMMON;
    return this.#attach(node, property);
  }

  #attach<Node extends ContentNode>(parent: Node, property: Property | undefined): Node {
    if (!property) return parent;
    const { type, name, range } = property;
    if (type === "tag") parent.properties = [(parent.tag = { type, range, parent, name })];
    else {
      parent.properties = [(parent.anchor = { type, range, parent, name })];
      this.#anchored.set(name, parent);
    }
    parent.range[0] = range[0];
    return parent;
  }
}

function tagOf(property: Property | undefined): string | undefined {
  return property?.type === "tag" ? property.name : undefined;
}
