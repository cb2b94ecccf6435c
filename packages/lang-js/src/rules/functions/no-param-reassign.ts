import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { reassignmentsOf } from "../../helpers/scopes/variables.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow assigning to a parameter",
      why: "The name then no longer means what the caller passed, and a changed property is seen by the caller too.",
      bad: ["function scale(size) { size *= 2; return size; }"],
      good: ["function scale(size) { return size * 2; }"],
    },
    schema: z.tuple([
      z.strictObject({
        props: z.optional(z.boolean()),
        ignorePropertyModificationsFor: z.array(z.string()),
        ignorePropertyModificationsForRegex: z.array(patternOption()),
      }),
    ]),
    defaultOptions: [{ ignorePropertyModificationsFor: [], ignorePropertyModificationsForRegex: [] }],
    messages: {
      assigned: 'The parameter "{{name}}" is assigned to. Use a variable of its own.',
      modified: 'This changes a property of the parameter "{{name}}".',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ props, ignorePropertyModificationsFor: names, ignorePropertyModificationsForRegex: patterns }] =
      context.options;
    const check = (node: AST.FunctionNode): void => {
      if (node.params.length === 0) return;
      for (const variable of sourceCode.getDeclaredVariables(node)) {
        if (variable.defs[0]?.type !== "Parameter") continue;
        const { name } = variable;
        for (const { identifier } of reassignmentsOf(variable))
          context.report({ node: identifier, messageId: "assigned", data: { name } });
        if (!props || names.includes(name) || patterns.some((pattern) => pattern.test(name))) continue;
        for (const reference of variable.references) {
          if (!reference.isWrite() && leadsToWrite(reference.identifier))
            context.report({ node: reference.identifier, messageId: "modified", data: { name } });
        }
      }
    };
    return { FunctionDeclaration: check, FunctionExpression: check, ArrowFunctionExpression: check };
  },
});

/** Whether something that is reached from an expression's value is assigned to or deleted. */
function leadsToWrite(expression: AST.Node): boolean {
  for (let node = expression, { parent } = node; parent; node = parent, { parent } = node) {
    switch (parent.type) {
      case "AssignmentExpression":
      case "ForInStatement":
      case "ForOfStatement":
        return parent.left === node;
      case "UpdateExpression":
        return true;
      case "UnaryExpression":
        if (parent.operator === "delete") return true;
        break;
      case "CallExpression":
        if (parent.callee !== node) return false;
        break;
      case "MemberExpression":
        if (parent.object !== node) return false;
        break;
      case "Property":
        if (parent.value !== node) return false;
        break;
      case "ConditionalExpression":
        if (parent.test === node) return false;
        break;
      default:
        if (isFunction(parent) || parent.type.endsWith("Statement") || parent.type.endsWith("Declaration"))
          return false;
    }
  }
  return false;
}
