import type { AssignmentExpression, Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { enclosingFunction, isFunction } from "../../../helpers/functions/functions.js";
import { isIdentifierNamed } from "../../../helpers/syntax/names.js";
import { isLogicalAssignmentOperator } from "../../../helpers/syntax/operators.js";
import { contains } from "../../../helpers/text/ranges.js";
import { enclosingLoop } from "../../../helpers/syntax/statements.js";
import { isReferenceInType } from "../../../helpers/scopes/variables.js";
import type { Definition, Reference, Variable } from "../../../scope/types.js";

/** Whether something other than the variable itself depends on it. */
export function isUsed(sourceCode: SourceCode, variable: Variable): boolean {
  if (variable.eslintUsed) return true;
  return variable.references.some((reference) => {
    const { identifier } = reference;
    if (!reference.isRead()) return isProbeForAnyItem(identifier);
    if (isTypeQuery(reference) || variable.defs.some((definition) => isRecursion(identifier, definition))) return false;
    return !isDiscardedUpdate(identifier) && !onlyFeedsItself(sourceCode, identifier, variable);
  });
}

/** Whether a reference takes only the type of a value, as `typeof a` does. That is a fair use of an import. */
export function isTypeQuery(reference: Reference): boolean {
  const variable = reference.resolved;
  if (!isReferenceInType(reference) || variable?.defs[0]?.type === "ImportBinding") return false;
  return reference.isValueReference === true || !variable?.isTypeVariable;
}

/** In the function that declares the variable. */
export function lastWriteOf({ references, scope }: Variable): Node | undefined {
  return references.findLast((reference) => reference.isWrite() && reference.from.variableScope === scope.variableScope)
    ?.identifier;
}

/** `for (key in object) return true;` asks whether there is any key, and cannot do without the variable. */
function isProbeForAnyItem({ parent }: Node): boolean {
  const loop = parent?.type === "VariableDeclarator" ? parent.parent.parent : parent;
  if (loop?.type !== "ForInStatement" && loop?.type !== "ForOfStatement") return false;
  const first = loop.body.type === "BlockStatement" ? loop.body.body[0] : loop.body;
  return first?.type === "ReturnStatement";
}

function isRecursion(identifier: Node, { type, node }: Definition): boolean {
  switch (type) {
    case "Variable":
      return isFunction(node.init) && contains(node.init, identifier);
    case "Type":
      return node.type !== "TSTypeParameter" && contains(node, identifier);
    case "FunctionName":
    case "TSEnumName":
    case "TSModuleName":
      return contains(node, identifier);
    default:
      return false;
  }
}

/** `a++;` or `a += 1;` */
function isDiscardedUpdate(identifier: Node): boolean {
  const { parent } = identifier;
  if (parent?.type === "UpdateExpression") return isDiscarded(parent);
  if (parent?.type !== "AssignmentExpression" || parent.left !== identifier) return false;
  return !isLogicalAssignmentOperator(parent.operator) && isDiscarded(parent);
}

function isDiscarded(node: Node): boolean {
  const { parent } = node;
  if (parent?.type !== "SequenceExpression") return parent?.type === "ExpressionStatement";
  return parent.expressions.at(-1) !== node || isDiscarded(parent);
}

/** The read in `a = f(a);`, unless a loop or a second call of the function around it may run it again. */
function onlyFeedsItself(sourceCode: SourceCode, identifier: Node, { name, scope }: Variable): boolean {
  for (let node = identifier.parent; node && node !== scope.block; node = node.parent) {
    if (node.type !== "AssignmentExpression" || !isIdentifierNamed(node.left, name) || !isDiscarded(node)) continue;
    if (isLogicalAssignmentOperator(node.operator)) return false;
    const runsOnce = sourceCode.getScope(node).variableScope === scope.variableScope && !enclosingLoop(node);
    if (runsOnce) return !isInEscapingFunction(identifier, node);
  }
  return false;
}

/** Whether the read is in a function that other code may get hold of, as in `timer = later(() => stop(timer))`. */
function isInEscapingFunction(identifier: Node, assignment: AssignmentExpression): boolean {
  let node: Node | undefined = enclosingFunction(identifier);
  if (!node || !contains(assignment, node)) return false;
  for (; node.parent && node.parent !== assignment; node = node.parent) {
    const parent: Node = node.parent;
    switch (parent.type) {
      case "CallExpression":
      case "NewExpression":
        return parent.callee !== node;
      case "SequenceExpression":
        if (parent.expressions.at(-1) !== node) return false;
        break;
      case "AssignmentExpression":
      case "TaggedTemplateExpression":
      case "YieldExpression":
      case "BlockStatement":
        return true;
    }
  }
  return false;
}
