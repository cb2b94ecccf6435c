import * as z from "zod/mini";
import type * as AST from "../../../ast/index.js";
import { defineRule } from "../../../define-rule.js";
import { toBlockBody, toExpressionBody } from "./fixes.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require or forbid braces around the body of an arrow function",
      why: "An arrow function that only returns a value is shorter without braces, and one style is easier to scan.",
      bad: ["const double = (n) => { return n * 2; };", { code: "const double = (n) => n * 2;", options: ["always"] }],
      good: ["const double = (n) => n * 2;"],
    },
    fixable: "code",
    schema: z.tuple([
      z
        .enum(["as-needed", "always", "never"])
        .check(
          z.describe(
            "`as-needed` disallows braces around a body that only returns a value. `always` requires braces, and `never` disallows them.",
          ),
        ),
      z.optional(
        z.strictObject({
          requireReturnForObjectLiteral: z
            .optional(z.boolean())
            .check(
              z.describe(
                "With `as-needed`, whether to require braces and `return` when the value is an object literal.",
              ),
            ),
        }),
      ),
    ]),
    defaultOptions: ["as-needed"],
    messages: {
      useBlock: "Put the body of this arrow function in braces, with a `return`.",
      useExpression: "Write the body of this arrow function as an expression, without braces or `return`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [style, settings] = context.options;

    function needsBlock(value: AST.Node | null): boolean {
      if (style !== "as-needed") return style === "always";
      return settings?.requireReturnForObjectLiteral === true && value?.type === "ObjectExpression";
    }

    return {
      ArrowFunctionExpression(node) {
        const { body } = node;
        if (body.type !== "BlockStatement") {
          if (needsBlock(body))
            context.report({ node: body, messageId: "useBlock", fix: () => toBlockBody(sourceCode, body) });
          return;
        }
        const sole = body.body.length === 1 ? body.body[0] : undefined;
        if (sole?.type === "ReturnStatement") {
          if (!needsBlock(sole.argument))
            context.report({
              node: body,
              messageId: "useExpression",
              fix: () => toExpressionBody(sourceCode, body, sole),
            });
        } else if (style === "never") {
          context.report({ node: body, messageId: "useExpression" });
        }
      },
    };
  },
});
