import type { ASTNode } from "graphql";
import { visitorKeys } from "./visitor-keys.js";

type Children = Record<string, ASTNode | ASTNode[] | undefined>;

/** A read-only walk. It has none of the set-up that `visit` of graphql-js repeats for each call. */
export function walk(node: ASTNode, enter: (node: ASTNode) => void, leave?: (node: ASTNode) => void): void {
  enter(node);
  const keys = visitorKeys[node.kind]!;
  // Much of a run is over before this is optimised, and until then `for…of` allocates at each step.
  for (let index = 0; index < keys.length; index++) {
    const value = (node as unknown as Children)[keys[index]!];
    if (Array.isArray(value)) for (let item = 0; item < value.length; item++) walk(value[item]!, enter, leave);
    else if (value) walk(value, enter, leave);
  }
  leave?.(node);
}
