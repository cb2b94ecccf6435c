import type { Identifier } from "../ast/index.js";
import { roleOf } from "../helpers/syntax/roles.js";

/**
 * Whether a way into `catch` or `finally` starts at a name. To look up a variable can throw, and to declare one cannot.
 * Rules that were written for ESLint see these graphs, so the borderline cases fork where they do there.
 */
export function canThrow(name: Identifier): boolean {
  const { parent } = name;
  switch (roleOf(name)) {
    case "declared":
      return false;
    case "name":
      // The word completes an expression: `a.b`, `new.target` or `{ b }`.
      return "property" in parent || (parent.type === "Property" && parent.shorthand);
    case "written":
      // In `[a, ...b] = c` the fork comes at `c`.
      return parent.type !== "ArrayPattern" && parent.type !== "RestElement";
    default:
      return true;
  }
}
