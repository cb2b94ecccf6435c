import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { isNullOrUndefined } from "../syntax/literals.js";
import { isIdentifierNamed, startsWithUpperCase } from "../syntax/names.js";
import { outermostCarrier, roleOf, type Role } from "../syntax/roles.js";
import { outermostWrapper } from "../syntax/wrappers.js";
import { enclosingFunction, isCallee, isFunction } from "./functions.js";
import { thisArgumentFor } from "./this-arguments.js";

type OrdinaryFunction = AST.FunctionDeclaration | AST.FunctionExpression;

export type ThisOwner =
  OrdinaryFunction | AST.Program | AST.StaticBlock | AST.PropertyDefinition | AST.AccessorProperty;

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
  const use = finalUseOf(node);
  const target = roleOf(use) === "assigned" ? targetOf(use.parent!) : undefined;
  const name = node.id ?? target;
  const signsOfThis = [
    isIdentifierNamed(node.params[0], "this"),
    capIsConstructor && name?.type === "Identifier" && startsWithUpperCase(name.name),
    target?.type === "MemberExpression",
    roleOf(use) === "stored" && "key" in use.parent!,
    isPassedWithThis(use),
  ];
  return !signsOfThis.includes(true) && !hasThisTag(sourceCode, node);
}

/** The last expression that a value flows to. What a function returns flows on if it is called where it stands. */
function finalUseOf(value: AST.Node): AST.Node {
  const carrier = outermostCarrier(value);
  const returner = roleOf(carrier) === "returned" ? enclosingFunction(carrier) : undefined;
  return returner && isCallee(returner) ? finalUseOf(outermostWrapper(returner).parent!) : carrier;
}

function targetOf(assignment: AST.Node): AST.Node | null | undefined {
  return "left" in assignment ? assignment.left : "id" in assignment ? assignment.id : undefined;
}

/** `f.bind(a)` or `list.map(f, a)` */
function isPassedWithThis(callback: AST.Node): boolean {
  const call = (roleOf(callback) === "accessed" ? outermostWrapper(callback.parent!) : callback).parent;
  const thisArgument = call?.type === "CallExpression" ? thisArgumentFor(callback, call) : undefined;
  return thisArgument !== undefined && !isNullOrUndefined(thisArgument);
}

/** A JSDoc tag starts after white space or the comment's asterisks, and its name ends at the word's end. */
const THIS_TAG = /(?<![^\s*])@this\b/;

/** In these roles a node is not what a comment before its parent describes. */
const DOCUMENTED_APART = new Set<Role>(["argument", "called", "statement"]);

/** Whether `@this` stands before the function, or before the declaration, assignment or `return` that it is part of. */
function hasThisTag(sourceCode: SourceCode, start: OrdinaryFunction): boolean {
  if (!sourceCode.text.includes("@this")) return false;
  for (let node: AST.Node = start; ; node = node.parent) {
    if (sourceCode.getCommentsBefore(node).some(({ value }) => THIS_TAG.test(value))) return true;
    if (!node.parent || isFunction(node.parent) || DOCUMENTED_APART.has(roleOf(node))) return false;
  }
}
