import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { matchesAny, matchesName, patterns } from "./patterns.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the attributes that you list",
      why: "A project may want to forbid some attributes, such as event handlers that its content security policy blocks.",
      bad: [{ code: '<a onclick="go()">Go</a>', options: [{ tagPatterns: [".*"], attrPatterns: ["^on"] }] }],
      good: [{ code: '<a href="/go">Go</a>', options: [{ tagPatterns: [".*"], attrPatterns: ["^on"] }] }],
    },
    schema: z.array(
      z.strictObject({
        tagPatterns: patterns.check(z.describe("Patterns for the names of the elements to check.")),
        attrPatterns: patterns.check(
          z.describe("Patterns for the names of the attributes that those elements must not have."),
        ),
        message: z.optional(z.string()).check(z.describe("A message to show instead of the default one.")),
      }),
    ),
    messages: { restricted: "The project does not allow `{{name}}` on `<{{element}}>`.", custom: "{{message}}" },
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
