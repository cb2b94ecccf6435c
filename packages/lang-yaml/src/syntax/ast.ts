import type { Range, Syntax, VisitorKeys } from "@polyglint/core";
import type { YamlOptions } from "../manifest.js";

interface NodeBase<Type extends string, Parent> {
  type: Type;
  range: Range;
  parent: Parent;
}

export type ValueParent = DocumentNode | PairNode | SequenceNode;

/** Its range takes in its anchor and its tag. */
interface ContentBase<Type extends string> extends NodeBase<Type, ValueParent> {
  /** Its anchor and its tag, in the order in which they are written. */
  properties: readonly (AnchorNode | TagNode)[];
  anchor: AnchorNode | null;
  tag: TagNode | null;
}

/** The whole text. It has no documents if it is empty, a template or a lock file. */
export interface StreamNode extends NodeBase<"stream", null> {
  documents: DocumentNode[];
}

export interface DocumentNode extends NodeBase<"document", StreamNode> {
  /** What its `%YAML` line says, if it has one. */
  version: string | null;
  value: ValueNode;
}

export interface MappingNode extends ContentBase<"mapping"> {
  style: "block" | "flow";
  pairs: PairNode[];
}

export interface PairNode extends NodeBase<"pair", MappingNode> {
  key: ValueNode;
  value: ValueNode;
}

export interface SequenceNode extends ContentBase<"sequence"> {
  style: "block" | "flow";
  items: ValueNode[];
}

export type ScalarValue = string | number | boolean | null;

/** A key or a value that is left out is a plain scalar with no text. */
export interface ScalarNode extends ContentBase<"scalar"> {
  style: "plain" | "single" | "double" | "literal" | "folded";
  /** Its text, with escapes decoded and lines folded. */
  text: string;
  /** What the core schema of YAML 1.2 makes of it. Under a tag that the schema lacks, it is the text. */
  value: ScalarValue;
}

/** `*name`. */
export interface AliasNode extends NodeBase<"alias", ValueParent> {
  name: string;
  /** The last node before it in its document that has this anchor. It may be a node that holds the alias. */
  target: ContentNode | null;
}

/** `&name`. */
export interface AnchorNode extends NodeBase<"anchor", ContentNode> {
  name: string;
}

export interface TagNode extends NodeBase<"tag", ContentNode> {
  /** In full: `!!str` is `tag:yaml.org,2002:str`, and `!Ref` is `!Ref`. */
  name: string;
}

export type ContentNode = MappingNode | SequenceNode | ScalarNode;
export type ValueNode = ContentNode | AliasNode;
export type YamlNode = StreamNode | DocumentNode | PairNode | ValueNode | AnchorNode | TagNode;

export interface YamlToken {
  /** A `Marker` is `---` or `...`. The `|` or `>` of a block scalar is a `Punctuator`. */
  type: "Directive" | "Marker" | "Punctuator" | "Anchor" | "Alias" | "Tag" | "Scalar";
  /** As it is written. */
  value: string;
  range: Range;
}

export interface YamlComment {
  type: "Line";
  value: string;
  range: Range;
}

export interface Parsed {
  ast: StreamNode;
  comments: YamlComment[];
}

export interface YamlSyntax extends Syntax {
  nodes: { [Node in YamlNode as Node["type"]]: Node };
  node: YamlNode;
  root: StreamNode;
  token: YamlToken;
  comment: YamlComment;
  options: YamlOptions;
}

export const visitorKeys: VisitorKeys = {
  stream: ["documents"],
  document: ["value"],
  mapping: ["properties", "pairs"],
  pair: ["key", "value"],
  sequence: ["properties", "items"],
  scalar: ["properties"],
  alias: [],
  anchor: [],
  tag: [],
} satisfies Record<YamlNode["type"], string[]>;

/** The node itself, or the one that an alias stands for. */
export function resolve(node: ValueNode): ContentNode | null {
  return node.type === "alias" ? node.target : node;
}

export function isEmpty(node: ValueNode): boolean {
  return node.type === "scalar" && node.style === "plain" && node.text === "";
}

/** Whether a pair is `<<: …`, which brings in the pairs of other mappings: https://yaml.org/type/merge.html */
export function isMerge({ key }: PairNode): boolean {
  if (key.type !== "scalar" || key.text !== "<<") return false;
  return key.tag ? key.tag.name === "tag:yaml.org,2002:merge" : key.style === "plain";
}

/** The value of a key that a mapping itself has. */
export function valueAt(node: ValueNode, name: string): ValueNode | undefined {
  if (node.type !== "mapping") return undefined;
  return node.pairs.findLast(({ key }) => key.type === "scalar" && key.value === name)?.value;
}
