/** Code in a component that seems to do nothing, but tells its framework when to run code again. */
import type { Embedding } from "@polyglint/core";
import type { AssignmentExpression, LabeledStatement, Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";

interface Place {
  embedding: Embedding | undefined;
  sourceCode: SourceCode;
}

/** The functions that run their callback again when a value that it has read changes. */
const TRACKS_READS = /^(?:\$effect(?:\.pre)?|\$derived\.by|computed|watch(?:Post|Sync)?Effect)$/;
const RUNE_CALL = /\$(?:derived|effect|props|state)(?:\.\w+)?[(<]/;

export function isSvelte({ embedding }: Pick<Place, "embedding">): boolean {
  return embedding?.region.surroundings?.framework === "svelte";
}

/** Whether a node has the form of Svelte's `$: …`. */
export function isReactiveStatement(node: Node): node is LabeledStatement {
  return node.type === "LabeledStatement" && node.label.name === "$" && node.parent.type === "Program";
}

/** Whether reading a value at a node makes the framework watch that value. */
export function tracksReads({ embedding, sourceCode }: Place, node: Node): boolean {
  if (embedding?.region.surroundings?.framework === undefined) return false;
  return sourceCode
    .getAncestors(node)
    .some((outer) =>
      outer.type === "CallExpression"
        ? TRACKS_READS.test(sourceCode.getText(outer.callee))
        : isReactiveStatement(outer),
    );
}

/** In Svelte, `list = list` renders again after `list.push()`. With runes, only a store needs that. */
export function triggersUpdate(place: Place, { left }: AssignmentExpression): boolean {
  const { text } = place.sourceCode;
  return isSvelte(place) && (text[left.range[0]] === "$" || !RUNE_CALL.test(text));
}
