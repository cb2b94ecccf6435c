import type { Fix, Fixer } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { asWritten, type Code, textAs } from "../../helpers/fixes/code.js";
import { editedText } from "../../helpers/fixes/edits.js";
import { formOf } from "../../helpers/fixes/grammar.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { isUnary, operatorRange } from "../../helpers/syntax/operators.js";
import { rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { isFreeOfEffects } from "../../helpers/values/effects.js";
import { offer } from "../../helpers/fixes/offer.js";
import { isTypeScript } from "../../helpers/typescript/files.js";
import { isWidened } from "../../helpers/typescript/literal-types.js";
import { roleOf } from "../../helpers/syntax/roles.js";

const OPPOSITES = new Map(Object.entries({ "==": "!=", "!=": "==", "===": "!==", "!==": "===" }));

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a conditional expression that a simpler one can replace",
      why: "`a > b ? true : false` is the same as `a > b`, and `a ? a : b` is the same as `a || b`.",
      bad: [
        "const isEmpty = count === 0 ? true : false;",
        { code: "const isSet = value ? true : false;", filename: "set.ts" },
      ],
      good: ["const isEmpty = count === 0;"],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        defaultAssignment: z
          .boolean()
          .check(z.describe("Whether to allow `a ? a : b`. If `false`, it must be written as `a || b`.")),
      }),
    ]),
    defaultOptions: [{ defaultAssignment: true }],
    messages: {
      booleans: "Both branches are boolean literals. Use the condition itself.",
      fallback: "Use `||` to give a default value.",
      simplify: "Simplify the expression. TypeScript may then narrow a type that it did not narrow before.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ defaultAssignment }] = context.options;

    function report(
      node: AST.ConditionalExpression,
      messageId: "booleans" | "fallback",
      code: Code | string | undefined,
    ): void {
      const fix = (fixer: Fixer): Fix | null => (code ? replaceExpression(sourceCode, fixer, node, code) : null);
      const isSafe = !isTypeScript(context) || keepsTypes(node);
      context.report({ node, messageId, ...offer({ messageId: "simplify", fix }, { isSafe }) });
    }

    return {
      ConditionalExpression(node) {
        const { test, consequent, alternate } = node;
        // What the expression gives for a truthy and for a falsy test.
        switch (`${booleanOf(consequent)} ${booleanOf(alternate)}`) {
          case "true false":
            return report(node, "booleans", isTruthy(sourceCode, test));
          case "false true":
            return report(node, "booleans", isFalsy(sourceCode, test));
          case "true true":
          case "false false":
            return report(node, "booleans", isFreeOfEffects(test) ? sourceCode.getText(consequent) : undefined);
          default:
            if (!defaultAssignment && test.type === "Identifier" && isIdentifierNamed(consequent, test.name))
              report(node, "fallback", either(sourceCode, test, alternate));
        }
      },
    };
  },
});

function booleanOf(node: AST.Node): boolean | undefined {
  return node.type === "Literal" && typeof node.value === "boolean" ? node.value : undefined;
}

/**
 * Whether TypeScript sees the same types in the short form. `!!object` has the type `true`, and `object || other` drops
 * `other`. A comparison is a `boolean`, but narrows its operands once it is tested, passed, returned or a constant.
 */
function keepsTypes(node: AST.ConditionalExpression): boolean {
  const result = booleanOf(node.consequent);
  if (result === undefined) return false;
  if (result === booleanOf(node.alternate)) return true;
  return isComparison(node.test) && (isWidened(node) || roleOf(node) === "stored");
}

function isComparison(node: AST.Node): boolean {
  return ["Equality", "Relational"].includes(formOf(node));
}

function either(sourceCode: SourceCode, ...operands: AST.Node[]): Code {
  return { text: operands.map((operand) => textAs("Or", asWritten(sourceCode, operand))).join(" || "), form: "Or" };
}

function not(operand: Code): Code {
  return { text: `!${textAs("Unary", operand)}`, form: "Unary" };
}

/** The shortest code that tells whether a value is truthy. */
function isTruthy(sourceCode: SourceCode, value: AST.Node): Code {
  const code = asWritten(sourceCode, value);
  const isBoolean = isUnary(value, "!") || isComparison(value);
  return isBoolean ? code : not(not(code));
}

/** The shortest code that tells whether a value is falsy. */
function isFalsy(sourceCode: SourceCode, value: AST.Node): Code {
  const code = asWritten(sourceCode, value);
  const opposite = value.type === "BinaryExpression" && OPPOSITES.get(value.operator);
  if (!opposite) return not(code);
  const edit = { range: operatorRange(sourceCode, value), text: opposite };
  return { ...code, text: editedText(sourceCode, rangeWithParentheses(sourceCode, value), [edit]) };
}
