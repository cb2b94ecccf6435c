import type { Fix, Fixer } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";

/** Sorts nodes among the places that they have, and leaves what stands between them. */
export function sortInPlace<T extends Node>(
  sourceCode: SourceCode,
  fixer: Fixer,
  nodes: T[],
  keyOf: (node: T) => string,
): Fix[] {
  const sorted = nodes.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
  return nodes.map((node, index) => fixer.replaceText(node, sourceCode.getText(sorted[index])));
}
