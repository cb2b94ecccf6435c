import type { Listeners } from "@polyglint/core";
import type { ASTNode } from "graphql";
import type { GraphQLSyntax } from "../define-rule.js";

/**
 * Selectors in options are written for the tree of GraphQL-ESLint, in which `type` is a node's kind and `gqlType` its
 * GraphQL type. Those for the tree of graphql-js work too, because there `type` is never compared with a string.
 */
export function toNativeSelector(selector: string): string {
  return selector.replace(/(?<=[[.]\s*)type(?=\s*!?=)/g, "kind").replace(/(?<=[[.]\s*)gqlType\b/g, "type");
}

/** Listeners that gather the nodes which match any of the selectors. The set is full at `Document:exit`. */
export function collectMatches(selectors: readonly string[], matches: Set<ASTNode>): Listeners<GraphQLSyntax> {
  const add = (node: ASTNode): void => void matches.add(node);
  return selectors.length === 0 ? {} : { [`:matches(${selectors.map(toNativeSelector).join(", ")})`]: add };
}
