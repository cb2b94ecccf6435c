import type { Fix, Fixer } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { literalAsString } from "../../helpers/syntax/literals.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { isEqualityOperator, isUnary } from "../../helpers/syntax/operators.js";
import { canBe, OBJECT, STRING } from "../../helpers/values/abstract-value.js";
import { abstractValueOf } from "../../helpers/values/evaluation.js";

const TYPES = new Set(["bigint", "boolean", "function", "number", "object", "string", "symbol", "undefined"]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require `typeof` to be compared with a valid type name",
      why: "With any other value, such as a misspelled name, the comparison always gives the same result.",
      bad: [
        'if (typeof rows === "array") print(rows);',
        { code: "typeof cell === kind;", options: [{ requireStringLiterals: true }] },
        "if (typeof rows === undefined) load();",
      ],
      good: ['if (typeof rows === "object") print(rows);', "typeof first === typeof second;"],
      recommended: true,
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        requireStringLiterals: z
          .boolean()
          .check(
            z.describe("Whether to report a comparison with anything other than a string literal or another `typeof`."),
          ),
      }),
    ]),
    defaultOptions: [{ requireStringLiterals: false }],
    messages: {
      impossible: '`typeof` never gives this value. Compare it with a type name such as `"string"` or `"undefined"`.',
      notLiteral: "Compare `typeof` with a string literal.",
      quote: 'Write the string `"undefined"`.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ requireStringLiterals }] = context.options;

    /** What is wrong with comparing a type's name with this operand. An object can convert to such a name. */
    function faultOf(operand: Node): "impossible" | "notLiteral" | undefined {
      const text = literalAsString(operand);
      const canMatch =
        text === undefined ? canBe(abstractValueOf(sourceCode, operand), STRING | OBJECT) : TYPES.has(text);
      if (!canMatch) return "impossible";
      return requireStringLiterals && text === undefined ? "notLiteral" : undefined;
    }

    return {
      BinaryExpression({ left, operator, right }) {
        if (!isEqualityOperator(operator) || isUnary(left, "typeof") === isUnary(right, "typeof")) return;
        const node: Node = isUnary(left, "typeof") ? right : left;
        const messageId = faultOf(node);
        if (!messageId) return;
        const lacksQuotes = messageId === "impossible" && isIdentifierNamed(node, "undefined");
        const fix = (fixer: Fixer): Fix => fixer.replaceText(node, '"undefined"');
        context.report({ node, messageId, suggest: lacksQuotes ? [{ messageId: "quote", fix }] : [] });
      },
    };
  },
});
