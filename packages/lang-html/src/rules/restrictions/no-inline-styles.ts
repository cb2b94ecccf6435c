import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `style` attributes",
      why: "Inline styles cannot be reused, are hard to override, and are blocked by a strict content security policy.",
      bad: ['<p style="color: red">Sale</p>'],
      good: ['<p class="sale">Sale</p>'],
    },
    schema: z.tuple([
      z.strictObject({
        allowExpressions: z
          .boolean()
          .check(z.describe("Whether to allow a `style` that contains a template placeholder.")),
      }),
    ]),
    defaultOptions: [{ allowExpressions: false }],
    messages: { inline: "Move this style to a style sheet." },
  },
  create(context) {
    const [{ allowExpressions }] = context.options;
    return {
      Attribute({ name, nameRange, hasDynamicValue }) {
        if (name !== "style" || (allowExpressions && hasDynamicValue)) return;
        context.report({ range: nameRange, messageId: "inline" });
      },
    };
  },
});
