import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { matchesAny, matchesName, patterns } from "./patterns.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the attribute values that the options name",
      why: "A project may rule some out, such as retired classes or `javascript:` links.",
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
      z.strictObject({ attrPatterns: patterns, attrValuePatterns: patterns, message: z.optional(z.string()) }),
    ),
    messages: { restricted: '"{{value}}" is not allowed in "{{name}}".', custom: "{{message}}" },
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
