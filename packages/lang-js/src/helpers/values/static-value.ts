import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { isAssignmentTarget } from "../syntax/assignments.js";
import { fold, foldToString, type Folded, type Names } from "./constant-folding.js";
import { isCallee } from "../functions/functions.js";
import { isGlobalReference } from "../scopes/globals.js";
import { memberNamed } from "../syntax/members.js";
import { isUnary } from "../syntax/operators.js";
import { constantInitializerOf, variableOf } from "../scopes/variables.js";
import { outermostWrapper } from "../syntax/wrappers.js";
import type { Reference, Variable } from "../../scope/types.js";

const GLOBAL_CONSTANTS = new Map([
  ["undefined", undefined],
  ["NaN", NaN],
  ["Infinity", Infinity],
]);
const MUTATORS = /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|delete|clear|compile)$/;

const variableValues = new WeakMap<Variable, Folded>();

/** The value that an expression always gives, if that can be told. It follows constants and pure built-in calls. */
export function staticValueOf(sourceCode: SourceCode, expression: AST.Node): Folded {
  return fold(expression, namesIn(sourceCode));
}

/** An expression's static value as a string, if it is a primitive. */
export function staticStringOf(sourceCode: SourceCode, expression: AST.Node): string | undefined {
  return foldToString(expression, namesIn(sourceCode));
}

function namesIn(sourceCode: SourceCode): Names {
  return {
    isGlobal: (identifier) => isGlobalReference(sourceCode, identifier),
    valueOf: (identifier) => valueOfName(sourceCode, identifier),
  };
}

function valueOfName(sourceCode: SourceCode, node: AST.Identifier): Folded {
  if (GLOBAL_CONSTANTS.has(node.name) && isGlobalReference(sourceCode, node))
    return { value: GLOBAL_CONSTANTS.get(node.name) };
  const variable = variableOf(sourceCode, node);
  if (!variable) return undefined;
  if (!variableValues.has(variable)) {
    // Unknown while it is being worked out, which ends a cycle.
    variableValues.set(variable, undefined);
    const initializer = constantInitializerOf(variable);
    const result = initializer && staticValueOf(sourceCode, initializer);
    const isChanged = typeof result?.value === "object" && variable.references.some(changesContents);
    if (!isChanged) variableValues.set(variable, result);
  }
  return variableValues.get(variable);
}

/** It sees `a.b = c`, `delete a.b` and `a.push(b)`, but not what a function does with its argument. */
function changesContents({ identifier }: Reference): boolean {
  let node = outermostWrapper(identifier);
  while (node.parent?.type === "MemberExpression" && node.parent.object === node) {
    node = outermostWrapper(node.parent);
    const isDeleted = isUnary(node.parent, "delete");
    if (isDeleted || isAssignmentTarget(node) || (isCallee(node) && memberNamed(node, MUTATORS))) return true;
  }
  return false;
}
