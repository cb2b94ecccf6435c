import type { ASTNode } from "graphql";
import { visitorKeys } from "./visitor-keys.js";

type Children = Record<string, ASTNode | ASTNode[] | undefined>;

/** A read-only walk. It has none of the set-up that `visit` of graphql-js repeats for each call. */
export function walk(node: ASTNode, enter: (node: ASTNode) => void, leave?: (node: ASTNode) => void): void {
  enter(node);
  for (const key of visitorKeys[node.kind]!) {
    const value = (node as unknown as Children)[key];
    if (Array.isArray(value)) for (const child of value) walk(child, enter, leave);
    else if (value) walk(value, enter, leave);
  }
  leave?.(node);
}
