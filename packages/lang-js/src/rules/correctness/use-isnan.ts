import type { Fix, Fixer } from "@polyglint/core";
import * as z from "zod/mini";
import type { BinaryExpression, CallExpression, Node, SwitchStatement } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isGlobalMember, isGlobalReference, mentions } from "../../helpers/scopes/globals.js";
import { memberNamed, staticPropertyName } from "../../helpers/syntax/members.js";
import { isComparisonOperator, isEqualityOperator } from "../../helpers/syntax/operators.js";
import { Precedence, textAtPrecedence } from "../../helpers/fixes/precedence.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow comparing with `NaN`",
      why: "`NaN` equals nothing, not even itself, so the comparison always gives the same result.",
      bad: ["if (price === NaN) reject();", { code: "prices.indexOf(NaN);", options: [{ enforceForIndexOf: true }] }],
      good: ["if (Number.isNaN(price)) reject();"],
      recommended: true,
    },
    hasSuggestions: true,
    schema: z.tuple([z.strictObject({ enforceForSwitchCase: z.boolean(), enforceForIndexOf: z.boolean() })]),
    defaultOptions: [{ enforceForIndexOf: false, enforceForSwitchCase: true }],
    messages: {
      comparison: "A comparison with NaN always gives the same result. Use `Number.isNaN`.",
      inSwitch: "A `switch` never matches NaN. Use `Number.isNaN` before it.",
      search: "`{{method}}` never finds NaN.",
      useIsNaN: "Test with `Number.isNaN`.",
      convertFirst: "Convert to a number, then test with `Number.isNaN`.",
      useFind: "Use `{{find}}(Number.isNaN)`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ enforceForSwitchCase, enforceForIndexOf }] = context.options;

    function isNaNValue(expression: Node): boolean {
      const node = expression.type === "SequenceExpression" ? expression.expressions.at(-1)! : expression;
      return isGlobalReference(sourceCode, node, "NaN") || isGlobalMember(sourceCode, node, "Number", "NaN");
    }

    function testWithIsNaN(fixer: Fixer, node: BinaryExpression, converts: boolean): Fix | null {
      const { left, operator, right } = node;
      const [nan, other] = isNaNValue(left) ? [left, right] : [right, left];
      const isOffered = converts ? operator === "==" || operator === "!=" : isEqualityOperator(operator);
      if (!isOffered || nan.type === "SequenceExpression") return null;
      const value = textAtPrecedence(sourceCode, other, Precedence.assignment);
      const negation = operator.startsWith("!") ? "!" : "";
      return replaceExpression(
        sourceCode,
        fixer,
        node,
        `${negation}Number.isNaN(${converts ? `Number(${value})` : value})`,
      );
    }

    function checkSearch(node: CallExpression): void {
      const [sought, from, extra] = node.arguments;
      const member = memberNamed(node.callee, /^(?:indexOf|lastIndexOf)$/);
      if (!member || !sought || extra || !isNaNValue(sought)) return;
      const method = staticPropertyName(member);
      const find = method === "indexOf" ? "findIndex" : "findLastIndex";
      const fix = (fixer: Fixer): Fix[] | null =>
        from || sought.type === "SequenceExpression"
          ? null
          : [
              fixer.replaceText(member.property, member.computed ? `"${find}"` : find),
              fixer.replaceText(sought, "Number.isNaN"),
            ];
      context.report({
        node,
        messageId: "search",
        data: { method },
        suggest: [{ messageId: "useFind", data: { find }, fix }],
      });
    }

    function checkSwitch(statement: SwitchStatement): void {
      if (isNaNValue(statement.discriminant)) context.report({ node: statement, messageId: "inSwitch" });
      for (const node of statement.cases) {
        if (node.test && isNaNValue(node.test)) context.report({ node, messageId: "inSwitch" });
      }
    }

    if (!mentions(sourceCode, "NaN")) return {};
    return {
      BinaryExpression(node) {
        if (!isComparisonOperator(node.operator) || !(isNaNValue(node.left) || isNaNValue(node.right))) return;
        context.report({
          node,
          messageId: "comparison",
          suggest: [
            { messageId: "useIsNaN", fix: (fixer) => testWithIsNaN(fixer, node, false) },
            { messageId: "convertFirst", fix: (fixer) => testWithIsNaN(fixer, node, true) },
          ],
        });
      },
      ...(enforceForSwitchCase && { SwitchStatement: checkSwitch }),
      ...(enforceForIndexOf && { CallExpression: checkSearch }),
    };
  },
});
