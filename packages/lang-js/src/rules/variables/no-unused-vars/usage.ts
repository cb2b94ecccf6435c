import { isReferenceInType } from "../../../helpers/scopes/variables.js";
import type { Node } from "../../../ast/index.js";
import type { Reference, Variable } from "../../../scope/types.js";
import { isOwnedBy } from "./ownership.js";

/** Whether a read of the variable would be left if the variable were deleted, with all the code that it owns. */
export function isUsed(variable: Variable): boolean {
  if (variable.eslintUsed) return true;
  for (const reference of variable.references) {
    if (reference.isRead() && !isTypeQuery(reference) && !isOwnedBy(variable, reference.identifier)) return true;
  }
  return false;
}

/** Whether a reference takes only the type of a value, as `typeof a` does. That is a fair use of an import. */
export function isTypeQuery(reference: Reference): boolean {
  const variable = reference.resolved;
  if (!isReferenceInType(reference) || variable?.defs[0]?.type === "ImportBinding") return false;
  return reference.isValueReference === true || !variable?.isTypeVariable;
}

/** The last write to a variable in the function that declares it. */
export function lastWriteOf({ references, scope }: Variable): Node | undefined {
  return references.findLast((reference) => reference.isWrite() && reference.from.variableScope === scope.variableScope)
    ?.identifier;
}

/** The identifiers that declare a variable or refer to it. */
export function mentionsOf({ identifiers, references }: Variable): Node[] {
  return [...identifiers, ...references.map((reference) => reference.identifier)];
}
