/**
 * TypeScript gives a literal a type of its own: `0b11` is a `3`, where `parseInt("11", 2)` is a `number`. Code that
 * compiled with the wide type, such as a comparison with `2`, may not with the narrow one.
 */
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { enclosingFunction } from "../functions/functions.js";
import { globalNameOf } from "../scopes/globals.js";
import { variableOf } from "../scopes/variables.js";
import { roleOf } from "../syntax/roles.js";
import { isTypeWrapper } from "../syntax/wrappers.js";

const WIDE_TYPES = new Set(["TSBooleanKeyword", "TSNumberKeyword", "TSStringKeyword"]);

/** Whether the place of an expression forgets a literal type, as `let a = x`, `const a: number = x` and `a += x` do. */
export function isWidened(expression: Node): boolean {
  const { parent } = expression;
  if (parent?.type === "AssignmentExpression") return roleOf(parent.left) === "updated";
  if (parent?.type !== "VariableDeclarator") return roleOf(expression) === "discarded";
  if (parent.id.type !== "Identifier") return false;
  const annotation = parent.id.typeAnnotation?.typeAnnotation;
  return annotation ? WIDE_TYPES.has(annotation.type) : parent.parent.kind !== "const";
}

/** Whether the compiler may work out the value of an expression: it has only literals, constants and operators. */
export function mayBeConstant(sourceCode: SourceCode, expression: Node): boolean {
  const parts = new Set([expression]);
  // The loop also visits what it adds.
  for (const part of parts) {
    const inputs = inputsOf(sourceCode, part);
    if (!inputs) return false;
    for (const input of inputs) parts.add(input);
  }
  return true;
}

/** What must be constant for a node to be. Undefined if it never is. */
function inputsOf(sourceCode: SourceCode, node: Node): Node[] | undefined {
  switch (node.type) {
    case "Literal":
      return [];
    case "BinaryExpression":
    case "UnaryExpression":
      return [...sourceCode.getChildren(node)];
    case "TemplateLiteral":
      return node.expressions;
    case "MemberExpression":
      return [node.object];
    case "Identifier": {
      const definition = variableOf(sourceCode, node)?.defs[0];
      if (definition?.type === "Parameter" || definition?.type === "CatchClause") return undefined;
      // An import or a global can be a constant or an enum.
      if (definition?.type !== "Variable") return [];
      const { id, init } = definition.node;
      return definition.parent.kind === "const" && id.type === "Identifier" && init ? [init] : undefined;
    }
    default:
      return undefined;
  }
}

/** The built-in functions that are often given a text, and have no type parameters. */
const TAKES_PLAIN_TEXT = /^(?:[A-Za-z]*Error|console\.\w+)$/;

/** Whether `as const` or a type parameter may keep the exact type of an expression: `` `a${string}` `` for a template. */
export function mayKeepExactType(sourceCode: SourceCode, expression: Node): boolean {
  const parent = expression.parent!;
  if (isTypeWrapper(parent) || parent.type === "JSXExpressionContainer") return true;
  switch (roleOf(expression)) {
    case "passed":
    case "testedAndPassed":
    case "stored":
    case "awaited":
      return mayKeepExactType(sourceCode, parent);
    case "argument":
      return !("callee" in parent && TAKES_PLAIN_TEXT.test(globalNameOf(sourceCode, parent.callee) ?? ""));
    case "returned":
    case "yielded": {
      const owner = enclosingFunction(expression);
      return !!owner && !owner.returnType && mayKeepExactType(sourceCode, owner);
    }
    default:
      return parent.type === "TemplateLiteral" && mayKeepExactType(sourceCode, parent);
  }
}
