import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { matchesAny, matchesName, patterns } from "./patterns.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the attribute values that you list",
      why: "A project may want to forbid some values, such as old class names or `javascript:` links.",
      bad: [
        {
          code: '<a href="javascript:go()">Go</a>',
          options: [{ attrPatterns: ["^href$"], attrValuePatterns: ["^javascript:"] }],
        },
      ],
      good: [
        { code: '<a href="/go">Go</a>', options: [{ attrPatterns: ["^href$"], attrValuePatterns: ["^javascript:"] }] },
      ],
    },
    schema: z.array(
      z.strictObject({
        attrPatterns: patterns.check(z.describe("Patterns for the names of the attributes to check.")),
        attrValuePatterns: patterns.check(z.describe("Patterns for the values that those attributes must not have.")),
        message: z.optional(z.string()).check(z.describe("A message to show instead of the default one.")),
      }),
    ),
    messages: { restricted: "The project does not allow the value `{{value}}` in `{{name}}`.", custom: "{{message}}" },
  },
  create(context) {
    return {
      Attribute(node) {
        const { name, value } = node;
        if (!node.valueRange || node.hasDynamicName || node.hasDynamicValue) return;
        const written = context.sourceCode.text.slice(...node.nameRange);
        const restriction = context.options.find(
          ({ attrPatterns, attrValuePatterns }) =>
            matchesName(attrPatterns, name, written) && matchesAny(attrValuePatterns, value),
        );
        if (!restriction) return;
        const { message } = restriction;
        context.report({ node, messageId: message ? "custom" : "restricted", data: { name: written, value, message } });
      },
    };
  },
});
