import * as z from "zod/mini";
import type * as AST from "../../../ast/index.js";
import { defineRule } from "../../../define-rule.js";
import { toBlockBody, toExpressionBody } from "./fixes.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require or forbid braces around the body of an arrow function",
      why: "A body that only returns a value is shorter as that value, and one style is easier to scan.",
      bad: ["const double = (n) => { return n * 2; };", { code: "const double = (n) => n * 2;", options: ["always"] }],
      good: ["const double = (n) => n * 2;"],
    },
    fixable: "code",
    schema: z.tuple([
      z.enum(["as-needed", "always", "never"]),
      z.optional(z.strictObject({ requireReturnForObjectLiteral: z.optional(z.boolean()) })),
    ]),
    defaultOptions: ["as-needed"],
    messages: {
      useBlock: "Give this arrow function a body in braces.",
      useExpression: "Give this arrow function an expression as its body.",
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
