import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { fenceOf } from "../../fences/fence.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a language on fenced code",
      why: "Without a language, code is neither highlighted nor linted. Write `text` for output and other plain text.",
      bad: ["```\nnpm test\n```", { code: "```javascript\nstart();\n```", options: [{ required: ["js"] }] }],
      good: ["```sh\nnpm test\n```"],
    },
    schema: z.tuple([
      z.strictObject({
        required: z
          .array(z.string())
          .check(z.describe("The only languages that may be named. If the list is empty, any may.")),
      }),
    ]),
    defaultOptions: [{ required: [] }],
    messages: {
      missing: "This code has no language. Name one after the opening fence.",
      notAllowed: "Change `{{lang}}` to a name from this project's list: {{required}}.",
    },
  },
  create(context) {
    const [{ required }] = context.options;
    return {
      code(node) {
        const { lang } = node;
        if (lang !== null && (required.length === 0 || required.includes(lang))) return;
        const range = fenceOf(node, context.sourceCode.text)?.head;
        const data = { lang, required: required.map((name) => `\`${name}\``).join(", ") };
        if (range) context.report({ range, messageId: lang === null ? "missing" : "notAllowed", data });
      },
    };
  },
});
