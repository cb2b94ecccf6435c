import type { Node, ReturnStatement } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { groupByOwner } from "./owners.js";

/** The `return` statements of each function or program that has any, in source order. */
export function returnsByOwner(sourceCode: SourceCode): ReadonlyMap<Node, readonly ReturnStatement[]> {
  return sourceCode.memo(groupReturns);
}

/** The `return` statements of a function, without those of the functions in it. */
export function returnsOf(sourceCode: SourceCode, owner: Node): readonly ReturnStatement[] {
  return returnsByOwner(sourceCode).get(owner) ?? [];
}

function groupReturns(sourceCode: SourceCode): Map<Node, ReturnStatement[]> {
  return groupByOwner(sourceCode.getNodesOfType("ReturnStatement"));
}
