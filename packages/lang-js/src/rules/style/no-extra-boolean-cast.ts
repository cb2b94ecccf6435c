import type { Fix, Fixer } from "@polyglint/core";
import * as z from "zod/mini";
import type { CallExpression, Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { hasComments } from "../../helpers/text/comments.js";
import { isCondition } from "../../helpers/syntax/conditions.js";
import { isGlobalReference } from "../../helpers/scopes/globals.js";
import { isUnary } from "../../helpers/syntax/operators.js";
import { isParenthesized } from "../../helpers/text/parentheses.js";
import { Precedence, precedenceOf, textAtPrecedence } from "../../helpers/fixes/precedence.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { isTypeWrapper, withChain } from "../../helpers/syntax/wrappers.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow turning a value into a boolean where that happens anyway",
      why: "In a condition, `!!a` and `Boolean(a)` do just what `a` does.",
      bad: [
        "if (!!user) greet();",
        { code: "if (Boolean(user) || guest) greet();", options: [{ enforceForInnerExpressions: true }] },
      ],
      good: ["if (user) greet();", "const isKnown = Boolean(user);"],
      recommended: true,
    },
    fixable: "code",
    schema: z.tuple([
      z.union([
        z.strictObject({ enforceForInnerExpressions: z.optional(z.boolean()) }),
        z.strictObject({ enforceForLogicalOperands: z.optional(z.boolean()) }),
      ]),
    ]),
    defaultOptions: [{}],
    messages: { needless: "`{{cast}}` is not needed: the value is taken as a boolean here anyway." },
  },
  create(context) {
    const { sourceCode } = context;
    const options: {
      enforceForInnerExpressions?: boolean | undefined;
      enforceForLogicalOperands?: boolean | undefined;
    } = context.options[0];

    function passesOn(parent: Node, node: Node): boolean {
      if (parent.type === "ChainExpression") return true;
      if (options.enforceForInnerExpressions) return givesResultOf(parent, node);
      return (
        Boolean(options.enforceForLogicalOperands) && parent.type === "LogicalExpression" && parent.operator !== "??"
      );
    }

    function isTakenAsBoolean(node: Node): boolean {
      while (passesOn(node.parent!, node)) node = node.parent!;
      const parent = node.parent!;
      if (parent.type !== "CallExpression" && parent.type !== "NewExpression")
        return isUnary(parent, "!") || isCondition(node);
      return parent.arguments[0] === node && isGlobalReference(sourceCode, parent.callee, "Boolean");
    }

    function replace(fixer: Fixer, cast: Node, value: Node | string): Fix | null {
      if (hasComments(sourceCode, cast)) return null;
      const least = isParenthesized(sourceCode, cast) ? Precedence.sequence : leastPrecedence(cast, value);
      return replaceExpression(
        sourceCode,
        fixer,
        cast,
        typeof value === "string" ? value : textAtPrecedence(sourceCode, value, least),
      );
    }

    function removeCall(fixer: Fixer, call: CallExpression): Fix | null {
      const cast = withChain(call);
      const [value, extra] = call.arguments;
      if (value) return extra || value.type === "SpreadElement" ? null : replace(fixer, cast, value);
      return isUnary(call.parent, "!") ? replace(fixer, call.parent, "true") : replace(fixer, cast, "false");
    }

    return {
      UnaryExpression(node) {
        const { argument } = node;
        if (node.operator !== "!" || !isUnary(argument, "!") || !isTakenAsBoolean(node)) return;
        context.report({
          node,
          messageId: "needless",
          data: { cast: "!!" },
          fix: (fixer) => replace(fixer, node, argument.argument),
        });
      },
      CallExpression(node) {
        if (!isGlobalReference(sourceCode, node.callee, "Boolean") || !isTakenAsBoolean(node)) return;
        context.report({
          node,
          messageId: "needless",
          data: { cast: "Boolean()" },
          fix: (fixer) => removeCall(fixer, node),
        });
      },
    };
  },
});

/** Whether no more than the truthiness of a child matters to that of its parent. */
function givesResultOf(parent: Node, node: Node): boolean {
  switch (parent.type) {
    case "LogicalExpression":
      return parent.operator !== "??" || parent.right === node;
    case "ConditionalExpression":
      return parent.test !== node;
    case "SequenceExpression":
      return parent.expressions.at(-1) === node;
    default:
      return false;
  }
}

/** How tightly a value must bind to stand in the place of a cast without parentheses. */
function leastPrecedence(cast: Node, value: Node | string): number {
  const parent = cast.parent!;
  if (parent.type === "CallExpression" || parent.type === "NewExpression") return Precedence.assignment;
  const isOperand = parent.type.endsWith("Expression") && parent.type !== "SequenceExpression";
  // `a as T ? b : c` is hard to read.
  if (isOperand && typeof value !== "string" && isTypeWrapper(value)) return Precedence.primary;
  switch (parent.type) {
    case "ConditionalExpression":
      return parent.test === cast ? Precedence.or : Precedence.assignment;
    case "UnaryExpression":
      return Precedence.unary;
    case "LogicalExpression": {
      const isLogical = typeof value !== "string" && value.type === "LogicalExpression";
      if (isLogical && (value.operator === "??") !== (parent.operator === "??")) return Precedence.primary;
      return precedenceOf(parent) + (parent.left === cast ? 0 : 1);
    }
    default:
      return Precedence.sequence;
  }
}
