/** Some code exists only for the sake of one name, which owns it: `function a() {…}`, `a++;` or `a = …;`. */
import type { Node, NodeOfType } from "../../../ast/index.js";
import { isFunction } from "../../../helpers/functions/functions.js";
import { isIdentifierNamed } from "../../../helpers/syntax/names.js";
import { isLogicalAssignmentOperator } from "../../../helpers/syntax/operators.js";
import { roleOf, type Role } from "../../../helpers/syntax/roles.js";
import { enclosingLoop } from "../../../helpers/syntax/statements.js";
import { contains } from "../../../helpers/text/ranges.js";
import type { Variable } from "../../../scope/types.js";

/** Whether a read of a variable lies in code that the same variable owns. */
export function isOwnedBy(variable: Variable, read: Node): boolean {
  const { block } = variable.scope;
  for (let node = read; node.parent && node !== block; node = node.parent) {
    const owner = ownerOf(node, node.parent);
    if (!owner || !isIdentifierNamed(owner, variable.name)) continue;
    if (owner === read || variable.identifiers.some((name) => name === owner)) return true;
    if (endsIn(variable, owner, read)) return true;
  }
  return false;
}

/** The name that a node defines without running any code, or that it is run only to change. */
function ownerOf(node: Node, parent: Node): Node | null | undefined {
  switch (parent.type) {
    case "ExpressionStatement":
      return targetOf(node);
    case "SequenceExpression":
      return roleOf(node) === "discarded" ? targetOf(node) : undefined;
    case "VariableDeclarator":
      return isFunction(node) ? parent.id : undefined;
    default:
      return isInert(node) ? node.id : undefined;
  }
}

const INERT = [
  "FunctionDeclaration",
  "TSDeclareFunction",
  "TSEnumDeclaration",
  "TSInterfaceDeclaration",
  "TSModuleDeclaration",
  "TSTypeAliasDeclaration",
] as const;

const INERT_TYPES: ReadonlySet<string> = new Set(INERT);

function isInert(node: Node): node is NodeOfType<(typeof INERT)[number]> {
  return INERT_TYPES.has(node.type);
}

/** What the last operation of an expression always writes to. `a ||= b` has none: the old value decides what runs. */
function targetOf(expression: Node): Node | undefined {
  if (expression.type === "SequenceExpression") return targetOf(expression.expressions.at(-1)!);
  if (expression.type === "UpdateExpression") return expression.argument;
  if (expression.type !== "AssignmentExpression") return undefined;
  return isLogicalAssignmentOperator(expression.operator) ? undefined : expression.left;
}

/**
 * Whether what a read contributes to the new value of `target` goes no further. An assignment in a loop or in an inner
 * function can run again, and then works with its own result.
 */
function endsIn({ references, scope }: Variable, target: Node, read: Node): boolean {
  const write = references.find(({ identifier }) => identifier === target);
  const value = write?.writeExpr;
  if (!value || !contains(value, read)) return false;
  if (write.from.variableScope !== scope.variableScope || enclosingLoop(target)) return false;
  for (let node = read; node !== value; node = node.parent!) {
    if (isFunction(node) && isHandedOut(node, value)) return false;
  }
  return true;
}

/** The roles in which an expression becomes a part of the one around it. */
const PARTS = new Set<Role>(["read", "passed", "testedAndPassed", "stored", "accessed", "returned"]);

/** Whether code outside `value` gets hold of a function in it, as in `timer = later(() => stop(timer))`. */
function isHandedOut(part: Node, value: Node): boolean {
  if (part === value) return false;
  const role = roleOf(part);
  return PARTS.has(role) ? isHandedOut(part.parent!, value) : role !== "called" && role !== "discarded";
}
