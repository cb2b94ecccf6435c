import type { Fix, Fixer } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isGlobalReference } from "../../helpers/scopes/globals.js";
import { isStaticTemplate, stringValueOf } from "../../helpers/syntax/literals.js";
import { matchesName } from "../../helpers/syntax/names.js";
import { isEqualityOperator, isUnary } from "../../helpers/syntax/operators.js";

const TYPES = new Set(["bigint", "boolean", "function", "number", "object", "string", "symbol", "undefined"]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require `typeof` to be compared with a string that it can give",
      why: "With any other value, such as a misspelt one, the comparison always gives the same result.",
      bad: ['typeof name === "strnig";', { code: "typeof name === kind;", options: [{ requireStringLiterals: true }] }],
      good: ['typeof name === "string";', "typeof first === typeof second;"],
      recommended: true,
    },
    hasSuggestions: true,
    schema: z.tuple([z.strictObject({ requireStringLiterals: z.boolean() })]),
    defaultOptions: [{ requireStringLiterals: false }],
    messages: {
      impossible: "`typeof` never gives this value.",
      notLiteral: "Compare `typeof` with a string literal.",
      quote: 'Write "undefined" as a string.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ requireStringLiterals }] = context.options;

    function check(node: Node): void {
      if (node.type === "Literal" || isStaticTemplate(node)) {
        if (!matchesName(stringValueOf(node), TYPES)) context.report({ node, messageId: "impossible" });
      } else if (isGlobalReference(sourceCode, node, "undefined")) {
        const fix = (fixer: Fixer): Fix => fixer.replaceText(node, '"undefined"');
        context.report({ node, messageId: "impossible", suggest: [{ messageId: "quote", fix }] });
      } else if (requireStringLiterals && !isUnary(node, "typeof")) {
        context.report({ node, messageId: "notLiteral" });
      }
    }

    return {
      UnaryExpression(node) {
        const { parent } = node;
        if (!isUnary(node, "typeof") || parent.type !== "BinaryExpression" || !isEqualityOperator(parent.operator))
          return;
        check(parent.left === node ? parent.right : parent.left);
      },
    };
  },
});
