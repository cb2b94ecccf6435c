import * as z from "zod/mini";
import { elementsOf } from "../../analysis/elements.js";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow HTML elements",
      why: "Some renderers remove HTML or show it as text, and it is harder to read in the source.",
      bad: ["Press <b>Save</b>."],
      good: [
        "Press **Save**. <!-- A comment is allowed. -->",
        { code: "Press <kbd>Esc</kbd>.", options: [{ allowed: ["kbd"] }] },
      ],
    },
    schema: z.tuple([
      z.strictObject({
        allowed: z.array(z.string()).check(z.describe("The names of the elements that are allowed.")),
        allowedIgnoreCase: z.boolean().check(z.describe("Whether those names match in any case.")),
      }),
    ]),
    defaultOptions: [{ allowed: [], allowedIgnoreCase: false }],
    messages: { element: "Write this in Markdown, without the `<{{name}}>` tag." },
  },
  create(context) {
    const [{ allowed, allowedIgnoreCase }] = context.options;
    const names = allowedIgnoreCase ? allowed.map((name) => name.toLowerCase()) : allowed;
    return {
      root() {
        for (const { name, start } of elementsOf(context.sourceCode)) {
          if (names.includes(allowedIgnoreCase ? name : start.name)) continue;
          context.report({ range: start.range, messageId: "element", data: { name: start.name } });
        }
      },
    };
  },
});
