import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { selectorsOf } from "../../syntax/selectors.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow an element name before a class, an id or an attribute",
      why: "It ties the styles to one element, and makes them harder to override.",
      bad: ["ul.menu { margin: 0; }"],
      good: ["ul .menu { margin: 0; }", { code: "input[type] { margin: 0; }", options: [{ allow: ["attribute"] }] }],
    },
    schema: z.tuple([z.strictObject({ allow: z.array(z.enum(["class", "id", "attribute"])) })]),
    defaultOptions: [{ allow: [] }],
    messages: { qualified: 'Remove "{{element}}": the {{kind}} selects without it.' },
  },
  create(context) {
    const kinds = ["class", "id", "attribute"] as const;
    const banned = new Set<string>(kinds.filter((kind) => !context.options[0].allow.includes(kind)));
    return {
      Rule(node) {
        const { selectors, rangeOf } = selectorsOf(node, context.sourceCode.parserServices);
        for (const selector of selectors) {
          selector.walkTags((tag) => {
            // The parser also takes `%placeholder`, an interpolation and the suffix in `&-suffix` for an element.
            if (!/^[a-z]/i.test(tag.value) || tag.prev()?.type === "nesting") return;
            let part = tag.next();
            while (part && part.type !== "combinator" && !banned.has(part.type)) part = part.next();
            if (!part || part.type === "combinator") return;
            context.report({
              range: rangeOf(tag),
              messageId: "qualified",
              data: { element: tag.value, kind: part.type },
            });
          });
        }
      },
    };
  },
});
