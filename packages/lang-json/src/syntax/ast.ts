import type { Range, Syntax, VisitorKeys } from "@polyglint/core";

/** Nodes have the shape that jsonc-parser gives them, so its helpers (`getNodeValue`, …) work on any value. */
interface NodeBase<Type extends string, Parent> {
  type: Type;
  offset: number;
  length: number;
  parent: Parent;
}

export type ValueParent = DocumentNode | PropertyNode | ArrayNode;

interface Literal<Type extends string, Value> extends NodeBase<Type, ValueParent> {
  value: Value;
}

/** The whole text. Only in `jsonc` can it be without a value. */
export interface DocumentNode extends NodeBase<"document", null> {
  children: [value?: ValueNode];
}

export interface ObjectNode extends NodeBase<"object", ValueParent> {
  children: PropertyNode[];
}

export interface PropertyNode extends NodeBase<"property", ObjectNode> {
  children: [key: StringNode, value: ValueNode];
}

export interface ArrayNode extends NodeBase<"array", ValueParent> {
  children: ValueNode[];
}

/** A key or a value, with its escapes decoded. */
export type StringNode = Literal<"string", string>;
export type NumberNode = Literal<"number", number>;
export type BooleanNode = Literal<"boolean", boolean>;
export type NullNode = Literal<"null", null>;

export type ValueNode = ObjectNode | ArrayNode | StringNode | NumberNode | BooleanNode | NullNode;
export type JsonNode = DocumentNode | PropertyNode | ValueNode;

export interface JsonToken {
  type: "Punctuator" | "String" | "Number" | "Boolean" | "Null";
  /** As it is written. */
  value: string;
  range: Range;
}

export interface JsonComment {
  type: "Line" | "Block";
  value: string;
  range: Range;
}

export interface JsonSyntax extends Syntax {
  nodes: { [Node in JsonNode as Node["type"]]: Node };
  node: JsonNode;
  root: DocumentNode;
  token: JsonToken;
  comment: JsonComment;
}

export const visitorKeys: VisitorKeys = {
  document: ["children"],
  object: ["children"],
  property: ["children"],
  array: ["children"],
  string: [],
  number: [],
  boolean: [],
  null: [],
} satisfies Record<JsonNode["type"], string[]>;

export function endOf(node: JsonNode): number {
  return node.offset + node.length;
}

export function rangeOf(node: JsonNode): Range {
  return [node.offset, endOf(node)];
}

export function keyOf(property: PropertyNode): StringNode {
  return property.children[0];
}
