import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { hasComments } from "../../helpers/text/comments.js";
import { canBeAdjacent } from "../../helpers/text/tokens.js";
import { parameterParentheses } from "./brackets.js";
import { afterSemicolon } from "../../helpers/fixes/semicolons.js";

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require or disallow parentheses around an arrow function's only parameter",
      why: "Both forms mean the same, and code that uses only one is easier to read.",
      bad: ["items.map(item => item.id);", { code: "items.map((item) => item.id);", options: ["as-needed"] }],
      good: ["items.map((item) => item.id);"],
    },
    fixable: "code",
    schema: z.tuple([
      z
        .enum(["always", "as-needed"])
        .check(z.describe("`always` requires `(a) => a`, and `as-needed` requires `a => a`.")),
      z.strictObject({
        requireForBlockBody: z
          .boolean()
          .check(z.describe("With `as-needed`, whether to require the parentheses when the body is a block.")),
      }),
    ]),
    defaultOptions: ["always", { requireForBlockBody: false }],
    messages: {
      missing: "Put the parameter `{{name}}` in parentheses.",
      unwanted: "Remove the parentheses around the parameter `{{name}}`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [mode, { requireForBlockBody }] = context.options;
    return {
      ArrowFunctionExpression(node) {
        const [param] = node.params;
        if (node.params.length !== 1 || param?.type !== "Identifier") return;
        if (param.typeAnnotation || param.optional || node.returnType || node.typeParameters) return;
        const wanted = mode === "always" || (requireForBlockBody && node.body.type === "BlockStatement");
        const range = parameterParentheses(sourceCode, node);
        if (wanted === (range !== undefined) || (range && hasComments(sourceCode, { range }))) return;
        context.report({
          node: param,
          messageId: wanted ? "missing" : "unwanted",
          data: { name: param.name },
          fix(fixer) {
            const name = sourceCode.getText(param);
            if (!range) return fixer.replaceText(param, afterSemicolon(sourceCode, param, `(${name})`));
            const separator = canBeAdjacent(sourceCode.text.charAt(range[0] - 1), name) ? "" : " ";
            return { range, text: separator + name };
          },
        });
      },
    };
  },
});
