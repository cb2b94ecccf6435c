import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { openingOf } from "../../tree/elements.js";
import { matchesAny, patterns } from "./patterns.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the elements that you list",
      why: "A project may have its own component to use instead of an element.",
      bad: [{ code: "<b>Sale</b>", options: [{ tagPatterns: ["^(b|i)$"], message: "Use <strong> or <em>." }] }],
      good: [{ code: "<strong>Sale</strong>", options: [{ tagPatterns: ["^(b|i)$"] }] }],
    },
    schema: z.array(
      z.strictObject({
        tagPatterns: patterns.check(z.describe("Patterns for the names of the elements to disallow.")),
        message: z.optional(z.string()).check(z.describe("A message to show instead of the default one.")),
      }),
    ),
    messages: { restricted: "The project does not allow `<{{name}}>`.", custom: "{{message}}" },
  },
  create(context) {
    return {
      Element(element) {
        if (element.implied || context.sourceCode.parserServices.holes.overlap(...element.startTag!.nameRange)) return;
        const { name } = element;
        const restriction = context.options.find(({ tagPatterns }) => matchesAny(tagPatterns, name));
        if (!restriction) return;
        const { message } = restriction;
        context.report({
          range: openingOf(element),
          messageId: message ? "custom" : "restricted",
          data: { name, message },
        });
      },
    };
  },
});
