import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { enclosingFunction, isCallee, isFunction } from "./functions.js";
import { isNullOrUndefined } from "../syntax/literals.js";
import { isMemberAccess, memberNamed } from "../syntax/members.js";
import { isIdentifierNamed, startsWithUpperCase } from "../syntax/names.js";
import { outermostWrapper } from "../syntax/wrappers.js";

type OrdinaryFunction = AST.FunctionDeclaration | AST.FunctionExpression;

export type ThisOwner =
  OrdinaryFunction | AST.Program | AST.StaticBlock | AST.PropertyDefinition | AST.AccessorProperty;

const TAKES_THIS_ARGUMENT = /^(?:every|filter|find(?:Last)?(?:Index)?|flatMap|forEach|map|some)$/;
const THIS_TAG = /^[\s*]*@this/m;

/** What gives `this` its value at a node. Arrow functions, computed keys and decorators take it from around them. */
export function thisOwnerOf(node: AST.Node): ThisOwner {
  for (let child = node, parent = node.parent!; ; child = parent, parent = parent.parent!) {
    switch (parent.type) {
      case "PropertyDefinition":
      case "AccessorProperty":
        if (parent.value === child) return parent;
        break;
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "StaticBlock":
      case "Program":
        return parent;
    }
  }
}

/**
 * Whether nothing shows that a function is called on an object, so that its `this` is `undefined` in strict code and
 * the global object elsewhere. With `capIsConstructor`, a capitalized name marks a constructor.
 */
export function hasDefaultThis(
  sourceCode: SourceCode,
  node: OrdinaryFunction,
  { capIsConstructor = true } = {},
): boolean {
  if (isIdentifierNamed(node.params[0], "this")) return false;
  if (capIsConstructor && node.id && startsWithUpperCase(node.id.name)) return false;
  return !isGivenThis(destinationOf(node), capIsConstructor && !node.id) && !hasThisTag(sourceCode, node);
}

/** The outermost expression that can have a function as its value: through `||`, `? :` and functions called at once. */
function destinationOf(start: AST.Node): AST.Node {
  for (let node = outermostWrapper(start); ;) {
    const parent = node.parent!;
    if (parent.type === "LogicalExpression" || parent.type === "ConditionalExpression") {
      node = outermostWrapper(parent);
      continue;
    }
    const isResult =
      parent.type === "ReturnStatement" || (parent.type === "ArrowFunctionExpression" && parent.body === node);
    const maker = isResult ? enclosingFunction(node) : undefined;
    if (!maker || !isCallee(maker)) return node;
    node = outermostWrapper(outermostWrapper(maker).parent!);
  }
}

function isGivenThis(value: AST.Node, goesByVariableName: boolean): boolean {
  const parent = value.parent!;
  const isConstructorName = (target: AST.Node): boolean =>
    goesByVariableName && target.type === "Identifier" && startsWithUpperCase(target.name);
  switch (parent.type) {
    case "Property":
    case "MethodDefinition":
    case "PropertyDefinition":
    case "AccessorProperty":
      return parent.value === value;
    case "AssignmentExpression":
    case "AssignmentPattern":
      return parent.left.type === "MemberExpression" || isConstructorName(parent.left);
    case "VariableDeclarator":
      return isConstructorName(parent.id);
    case "MemberExpression": {
      if (parent.object !== value || !memberNamed(parent, /^(?:bind|call|apply)$/)) return false;
      const call = outermostWrapper(parent).parent;
      return isCallee(parent) && call?.type === "CallExpression" && isObject(call.arguments[0]);
    }
    case "CallExpression":
      return isObject(thisArgumentFor(value, parent));
    default:
      return false;
  }
}

function thisArgumentFor(callback: AST.Node, { callee, arguments: list }: AST.CallExpression): AST.Node | undefined {
  const following = (index: number, count: number): AST.Node | undefined =>
    list.length === count && list[index] === callback ? list[index + 1] : undefined;
  if (isMemberAccess(callee, "Reflect", "apply")) return following(0, 3);
  if (isMemberAccess(callee, /Array$/, "from") || isMemberAccess(callee, "Array", "fromAsync")) return following(1, 3);
  return memberNamed(callee, TAKES_THIS_ARGUMENT) && following(0, 2);
}

function isObject(node: AST.Node | undefined): boolean {
  return node !== undefined && !isNullOrUndefined(node);
}

function hasThisTag(sourceCode: SourceCode, node: OrdinaryFunction): boolean {
  if (!sourceCode.text.includes("@this")) return false;
  if (sourceCode.getCommentsBefore(node).some(({ value }) => THIS_TAG.test(value))) return true;
  const host = documentedBy(sourceCode, node);
  const comment = sourceCode.getCommentsBefore(host).at(-1);
  if (comment?.type !== "Block" || !comment.value.startsWith("*") || !THIS_TAG.test(comment.value)) return false;
  return sourceCode.getLineFromIndex(host.range[0]) - sourceCode.getLineFromIndex(comment.range[1]) <= 1;
}

/** The node before which a function's documentation stands. A callback does not share that of its statement. */
function documentedBy(sourceCode: SourceCode, node: OrdinaryFunction): AST.Node {
  let host: AST.Node = node.parent;
  if (node.type === "FunctionDeclaration") return host.type.startsWith("Export") ? host : node;
  if (host.type === "CallExpression" || host.type === "NewExpression") return node;
  for (; host.parent && !isFunction(host); host = host.parent) {
    if (host.type === "Property" || host.type === "MethodDefinition") return host;
    if (sourceCode.getCommentsBefore(host).length > 0) return host;
  }
  return node;
}
