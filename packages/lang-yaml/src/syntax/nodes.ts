/** Makes nodes. Both parsers use these functions, so that their nodes have the same shape. */
import type { Range } from "@polyglint/core";
import type { MappingNode, ScalarNode, SequenceNode, ValueParent } from "./ast.js";
import { scalarValueOf } from "./core-schema.js";

const NONE: readonly never[] = Object.freeze([]);

/** Stands in for a child while it is built, since the child needs its parent first. */
export const PENDING = undefined as never;

export function mappingNode(range: Range, parent: ValueParent, style: MappingNode["style"]): MappingNode {
  return { type: "mapping", range, parent, properties: NONE, anchor: null, tag: null, style, pairs: [] };
}

export function sequenceNode(range: Range, parent: ValueParent, style: SequenceNode["style"]): SequenceNode {
  return { type: "sequence", range, parent, properties: NONE, anchor: null, tag: null, style, items: [] };
}

export function scalarNode(
  range: Range,
  parent: ValueParent,
  style: ScalarNode["style"],
  text: string,
  tag?: string,
): ScalarNode {
  const value = scalarValueOf(text, style === "plain", tag);
  return { type: "scalar", range, parent, properties: NONE, anchor: null, tag: null, style, text, value };
}
