import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { fenceOf } from "../../fences/fence.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require or disallow text after the language of fenced code",
      why: "Some site generators read a title or line numbers there. Others ignore the text, or take it for part of the language.",
      bad: ["```js\nstart();\n```", { code: '```js title="app.js"\nstart();\n```', options: ["never"] }],
      good: ['```js title="app.js"\nstart();\n```'],
    },
    schema: z.tuple([
      z.enum(["always", "never"]).check(z.describe("Whether a fence that names a language has text after it.")),
    ]),
    defaultOptions: ["always"],
    messages: {
      missing: "This fence has nothing after its language. Add its metadata, such as a title.",
      unwanted: "Remove `{{meta}}` after the language.",
    },
  },
  create(context) {
    const isWanted = context.options[0] === "always";
    return {
      code(node) {
        if (node.lang === null || isWanted === (node.meta !== null)) return;
        const { head, meta } = fenceOf(node, context.sourceCode.text)!;
        if (isWanted) context.report({ range: head, messageId: "missing" });
        else context.report({ range: meta, messageId: "unwanted", data: { meta: node.meta } });
      },
    };
  },
});
