import type { Node } from "../../../ast/index.js";
import { isFunction } from "../../../helpers/functions/functions.js";
import { isReferenceInType } from "../../../helpers/scopes/variables.js";
import { roleOf, type Role } from "../../../helpers/syntax/roles.js";
import { enclosingLoop, isForInOrOf, statementsOf } from "../../../helpers/syntax/statements.js";
import { contains } from "../../../helpers/text/ranges.js";
import type { Definition, Reference, Variable } from "../../../scope/types.js";

/**
 * Whether something other than the variable itself depends on it. Some code exists only for the variable's sake: its
 * own definition, and the statements that compute its next value. A use is a read outside all such code.
 */
export function isUsed(variable: Variable): boolean {
  if (variable.eslintUsed) return true;
  let nextValues: Set<Node> | undefined;
  for (const reference of variable.references) {
    const { identifier } = reference;
    if (!reference.isRead()) {
      if (probesForAnItem(identifier)) return true;
    } else if (!isTypeQuery(reference) && !variable.defs.some((definition) => isInside(definition, identifier))) {
      if (reference.isWrite() && roleOf(identifier) === "updated" && isStatementLike(identifier.parent)) continue;
      nextValues ??= nextValuesOf(variable);
      if (!nextValues || !staysWithin(nextValues, identifier)) return true;
    }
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

/** `for (key in object) return true;` asks whether there is any key, and cannot do without the variable. */
function probesForAnItem(target: Node): boolean {
  const { parent } = roleOf(target) === "declared" ? target.parent!.parent! : target;
  return isForInOrOf(parent) && (statementsOf(parent.body) ?? [parent.body])[0]?.type === "ReturnStatement";
}

/** The definitions that can mention their own name without any code being run. */
const RECURSIVE = new Set<Definition["type"]>(["FunctionName", "Type", "TSEnumName", "TSModuleName"]);

function isInside({ type, node }: Definition, read: Node): boolean {
  if (type === "Variable") return isFunction(node.init) && contains(node.init, read);
  return contains(node, read) && RECURSIVE.has(type) && node.type !== "TSTypeParameter";
}

/**
 * The right sides of statements such as `a = a + 1;`. In a loop or an inner function a statement can run again and see
 * its own result, so it does not count. Most variables have none, and get no set.
 */
function nextValuesOf({ references, scope }: Variable): Set<Node> | undefined {
  let values: Set<Node> | undefined;
  for (const reference of references) {
    if (!reference.isWrite() || reference.from.variableScope !== scope.variableScope) continue;
    const { parent } = reference.identifier;
    if (parent.type !== "AssignmentExpression" || roleOf(reference.identifier) === "testedAndWritten") continue;
    if (isStatementLike(parent) && !enclosingLoop(parent)) (values ??= new Set()).add(parent.right);
  }
  return values;
}

/** Whether an expression is a statement, or a step in a comma list. The last clause of `for (;; n++)` is a use of `n`. */
function isStatementLike(expression: Node): boolean {
  let node = expression;
  for (; node.parent?.type === "SequenceExpression"; node = node.parent) if (roleOf(node) === "discarded") return true;
  return node.parent?.type === "ExpressionStatement";
}

/** What a role means for a function: other code can keep it and call it later, or it is done with on the spot. */
const FATES: Partial<Record<Role, "kept" | "spent">> = {
  argument: "kept",
  assigned: "kept",
  yielded: "kept",
  statement: "kept",
  called: "spent",
  discarded: "spent",
};

/** Whether a read lies in one of the values, and not in a function that leaves it: `timer = later(() => stop(timer))`. */
function staysWithin(values: Set<Node>, read: Node): boolean {
  let isInFunction = false;
  let fate: "kept" | "spent" | undefined;
  for (let node: Node | null = read; node; node = node.parent) {
    if (values.has(node)) return fate !== "kept";
    isInFunction ||= isFunction(node);
    if (isInFunction) fate ??= FATES[roleOf(node)];
  }
  return false;
}
