import type * as AST from "../../../ast/index.js";
import { initializersOf } from "../../../helpers/scopes/initialization.js";
import { contains } from "../../../helpers/text/ranges.js";
import type { Scope } from "../../../scope/types.js";

/** Whether a function or class expression is named after the variable that it initializes: `const a = function a() {}`. */
export function isOwnName(id: AST.Identifier, outerId: AST.Identifier): boolean {
  let node: AST.Node = id.parent;
  if ((node.type !== "FunctionExpression" && node.type !== "ClassExpression") || node.id !== id) return false;
  while (passesOn(node.parent, node)) node = node.parent;
  const { parent } = node;
  return parent === outerId.parent && (parent.type === "VariableDeclarator" || parent.type === "AssignmentPattern");
}

function passesOn(parent: AST.Node, child: AST.Node): parent is AST.LogicalExpression | AST.ConditionalExpression {
  return parent.type === "LogicalExpression" || (parent.type === "ConditionalExpression" && parent.test !== child);
}

/** Whether a function is in a call that runs before the outer variable has a value: `const a = list.find((a) => a)`. */
export function isCallbackInInitializer(inner: Scope, outer: Scope, outerId: AST.Identifier): boolean {
  const { block, upper } = inner.variableScope;
  if (block.type !== "FunctionExpression" && block.type !== "ArrowFunctionExpression") return false;
  if ((upper?.functionExpressionScope ? upper.upper : upper) !== outer) return false;
  let call: AST.Node | null = block.parent;
  while (call && call.type !== "CallExpression" && call.type !== "NewExpression") call = call.parent;
  return initializersOf(outerId).some((initializer) => call && contains(initializer, call));
}
