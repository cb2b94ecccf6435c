import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { matchesAny, matchesName, patterns } from "./patterns.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the attributes that the options name",
      why: "A project may rule some out, such as event handlers under a content security policy.",
      bad: [{ code: '<a onclick="go()">Go</a>', options: [{ tagPatterns: [".*"], attrPatterns: ["^on"] }] }],
      good: [{ code: '<a href="/go">Go</a>', options: [{ tagPatterns: [".*"], attrPatterns: ["^on"] }] }],
    },
    schema: z.array(z.strictObject({ tagPatterns: patterns, attrPatterns: patterns, message: z.optional(z.string()) })),
    messages: { restricted: '"{{name}}" is not allowed on <{{element}}>.', custom: "{{message}}" },
  },
  create(context) {
    return {
      Attribute({ name, nameRange, hasDynamicName, parent }) {
        if (hasDynamicName || context.sourceCode.parserServices.holes.overlap(...parent.startTag!.nameRange)) return;
        const written = context.sourceCode.text.slice(...nameRange);
        const restriction = context.options.find(
          ({ tagPatterns, attrPatterns }) =>
            matchesAny(tagPatterns, parent.name) && matchesName(attrPatterns, name, written),
        );
        if (!restriction) return;
        const data = { name: written, element: parent.name, message: restriction.message };
        context.report({ range: nameRange, messageId: restriction.message ? "custom" : "restricted", data });
      },
    };
  },
});
