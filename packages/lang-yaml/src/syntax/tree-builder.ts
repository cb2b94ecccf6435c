import type { Range } from "@polyglint/core";
import { type Document, isAlias, isMap, isScalar, type Pair, type ParsedNode, type Scalar } from "yaml";
import type {
  AnchorNode,
  ContentNode,
  DocumentNode,
  MappingNode,
  PairNode,
  ScalarNode,
  StreamNode,
  TagNode,
  ValueNode,
  ValueParent,
} from "./ast.js";
import { mappingNode, PENDING, scalarNode, sequenceNode } from "./nodes.js";
import { endWithoutSpace } from "./tokens.js";

const SCALAR_STYLES: Record<Scalar.Type, ScalarNode["style"]> = {
  PLAIN: "plain",
  QUOTE_SINGLE: "single",
  QUOTE_DOUBLE: "double",
  BLOCK_LITERAL: "literal",
  BLOCK_FOLDED: "folded",
};

/** Turns the library's documents into our tree, in which anchors, tags and pairs have ranges and aliases have targets. */
export class TreeBuilder {
  readonly stream: StreamNode;
  readonly #text: string;
  /** The library's nodes do not say where their anchors and tags stand. They come in the order of these lists. */
  readonly #noted: Record<"anchor" | "tag", { ranges: Range[]; next: number }> = {
    anchor: { ranges: [], next: 0 },
    tag: { ranges: [], next: 0 },
  };
  readonly #anchored = new Map<string, ContentNode>();

  constructor(text: string) {
    this.#text = text;
    this.stream = { type: "stream", range: [0, text.length], parent: null, documents: [] };
  }

  noteProperty(type: "anchor" | "tag", range: Range): void {
    this.#noted[type].ranges.push(range);
  }

  addDocument({ contents, directives, range }: Document.Parsed): void {
    const version = directives.yaml.explicit ? directives.yaml.version : null;
    const node: DocumentNode = { type: "document", range: PENDING, parent: this.stream, version, value: PENDING };
    this.#anchored.clear();
    // A parsed document always has a node, which may be an empty scalar.
    node.value = this.#value(contents!, node, range[0]);
    node.range = [Math.min(range[0], node.value.range[0]), node.value.range[1]];
    this.stream.documents.push(node);
  }

  /** A scalar that is left out stands right after the last mark before it, and not before `least`. */
  #value(source: ParsedNode, parent: ValueParent, least: number): ValueNode {
    const [start, end] = source.range;
    if (isAlias(source)) {
      const name = source.source;
      return { type: "alias", range: [start, end], parent, name, target: this.#anchored.get(name) ?? null };
    }
    if (isScalar(source)) return this.#scalar(source, parent, least);

    const style = source.flow ? "flow" : "block";
    const node = (isMap(source) ? mappingNode : sequenceNode)([start, end], parent, style);
    this.#addProperties(node, source);
    if (node.type === "mapping" && isMap(source)) node.pairs = source.items.map((pair) => this.#pair(pair, node));
    else if (node.type === "sequence" && !isMap(source))
      node.items = source.items.map((item) => this.#value(item, node, start));

    // Without brackets, a collection reaches as far as its children. `[a: 1]` holds a flow mapping without brackets.
    const children = node.type === "mapping" ? node.pairs : node.items;
    if (source.srcToken?.type !== "flow-collection") {
      node.range = [node.type === "mapping" ? children[0]!.range[0] : start, children.at(-1)!.range[1]];
    }
    if (node.properties[0]) node.range[0] = node.properties[0].range[0];
    return node;
  }

  #pair({ key, value, srcToken }: Pair<ParsedNode, ParsedNode | null>, parent: MappingNode): PairNode {
    const question = srcToken?.start.find(({ type }) => type === "explicit-key-ind")?.offset;
    const colon = srcToken?.sep?.find(({ type }) => type === "map-value-ind")?.offset;
    const node: PairNode = { type: "pair", range: PENDING, parent, key: PENDING, value: PENDING };
    node.key = this.#value(key, node, question ?? colon ?? 0);
    const keyEnd = node.key.range[1];
    node.value = value ? this.#value(value, node, keyEnd) : scalarNode([keyEnd, keyEnd], node, "plain", "");
    node.range = [question ?? node.key.range[0], node.value.range[1]];
    return node;
  }

  #scalar(source: Scalar.Parsed, parent: ValueParent, least: number): ScalarNode {
    const style = SCALAR_STYLES[source.type ?? "PLAIN"];
    const [start, end] = source.range;
    const node = scalarNode([start, end], parent, style, source.source, source.tag);
    this.#addProperties(node, source);
    if (start === end) {
      const at = node.properties.at(-1)?.range[1] ?? endWithoutSpace(this.#text, least, Math.max(least, start));
      node.range = [at, at];
    } else if (style === "literal" || style === "folded") node.range[1] = endWithoutSpace(this.#text, start, end);
    if (node.properties[0]) node.range[0] = node.properties[0].range[0];
    return node;
  }

  #addProperties(parent: ContentNode, { anchor, tag }: { anchor?: string; tag?: string }): void {
    if (anchor === undefined && tag === undefined) return;
    const properties: (AnchorNode | TagNode)[] = [];
    if (anchor !== undefined) {
      properties.push((parent.anchor = { type: "anchor", range: this.#nextRange("anchor"), parent, name: anchor }));
      this.#anchored.set(anchor, parent);
    }
    if (tag !== undefined)
      properties.push((parent.tag = { type: "tag", range: this.#nextRange("tag"), parent, name: tag }));
    parent.properties = properties.sort((a, b) => a.range[0] - b.range[0]);
  }

  #nextRange(type: "anchor" | "tag"): Range {
    const noted = this.#noted[type];
    return noted.ranges[noted.next++]!;
  }
}
