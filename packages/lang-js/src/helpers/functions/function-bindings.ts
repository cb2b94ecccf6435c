import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { variableOf } from "../scopes/variables.js";

/** What an ordinary function has of its own, and an arrow function takes from around it. */
export type FunctionBinding = "this" | "super" | "new.target" | "arguments";

/** The bindings that a function's parameters and body use, in nested arrow functions and class fields too. */
export function bindingsUsedBy(sourceCode: SourceCode, root: AST.FunctionNode): Set<FunctionBinding> {
  const used = new Set<FunctionBinding>();
  const pending = sourceCode.getChildren(root).slice();
  for (let node = pending.pop(); node; node = pending.pop()) {
    switch (node.type) {
      case "ThisExpression":
        used.add("this");
        break;
      case "JSXIdentifier":
        if (node.name === "this" && node.parent.type === "JSXMemberExpression") used.add("this");
        break;
      case "Super":
        used.add("super");
        break;
      case "MetaProperty":
        if (node.meta.name === "new") used.add("new.target");
        break;
      case "Identifier":
        if (node.name === "arguments" && isImplicitArguments(sourceCode, node)) used.add("arguments");
        break;

      case "FunctionDeclaration":
      case "FunctionExpression":
        break;
      default:
        for (const child of sourceCode.getChildren(node)) pending.push(child);
    }
  }
  return used;
}

/** Whether a method uses the `super` that it has. A class field or a static block in it has its own. */
export function usesOwnSuper(sourceCode: SourceCode, method: AST.Node): boolean {
  const pending = sourceCode.getChildren(method).slice();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === "Super") return true;
    if (node.type === "PropertyDefinition" || node.type === "AccessorProperty") pending.push(node.key);
    else if (node.type !== "FunctionDeclaration" && node.type !== "FunctionExpression" && node.type !== "StaticBlock") {
      for (const child of sourceCode.getChildren(node)) pending.push(child);
    }
  }
  return false;
}

function isImplicitArguments(sourceCode: SourceCode, identifier: AST.Identifier): boolean {
  return variableOf(sourceCode, identifier)?.defs.length === 0;
}
