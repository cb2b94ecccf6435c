import type { Reference, Scope, ScopeManager, Variable } from "./types.js";

/** Both libraries hide a function's `arguments` from its parameters, but `function f(a = arguments[1]) {}` reads it. */
export function resolveArgumentsInDefaults(scopeManager: ScopeManager): ScopeManager {
  for (const scope of scopeManager.scopes.toReversed()) {
    const hasOwn = scope.type === "function" && scope.block.type !== "ArrowFunctionExpression";
    const variable = hasOwn ? scope.set.get("arguments") : undefined;
    if (!variable) continue;
    const missed = scope.through.filter(
      ({ identifier, isValueReference }) => identifier.name === "arguments" && isValueReference !== false,
    );
    if (missed.length > 0) resolveTo(variable, missed);
  }
  return scopeManager;
}

function resolveTo(variable: Variable, missed: Reference[]): void {
  const others = (references: Reference[]): Reference[] =>
    references.filter((reference) => !missed.includes(reference));
  for (let scope: Scope | null = variable.scope; scope; scope = scope.upper) scope.through = others(scope.through);
  for (const reference of missed) {
    if (reference.resolved) reference.resolved.references = others(reference.resolved.references);
    reference.resolved = variable;
  }
  variable.references.unshift(...missed);
}
