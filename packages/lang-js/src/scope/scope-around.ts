import type { Node } from "../ast/index.js";
import type { Scope, ScopeManager } from "./types.js";

/** `sourceCode.getScope` for an analysis that is not yet handed over. */
export function scopeAround(start: Node, scopeManager: ScopeManager): Scope {
  for (let node: Node | null = start; node; node = node.parent) {
    const scope = scopeManager.acquire(node, true);
    if (scope) return scope;
  }
  return scopeManager.globalScope;
}
