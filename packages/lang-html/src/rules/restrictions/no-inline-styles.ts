import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `style` attributes",
      why: "They cannot be shared or overridden, and a strict content security policy blocks them.",
      bad: ['<p style="color: red">Sale</p>'],
      good: ['<p class="sale">Sale</p>'],
    },
    schema: z.tuple([z.strictObject({ allowExpressions: z.boolean() })]),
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
