import type { Scope, Variable } from "./types.js";

/** A variable that no declaration in the tree defines. Nothing tells what it is, so it is both a type and a value. */
export function createVariable(name: string, scope: Scope): Variable {
  return { name, scope, identifiers: [], references: [], defs: [], isTypeVariable: true, isValueVariable: true };
}
