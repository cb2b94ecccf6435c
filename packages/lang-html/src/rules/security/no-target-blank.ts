import { defineRule } from "../../define-rule.js";
import { wordsOf } from "../../facts/words.js";
import { addAttribute, attributeOf, isUnknown, replaceValue } from "../../tree/attributes.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: 'Require `rel="noreferrer"` on external links that open a new tab',
      why: "Without it, the other site learns where its visitor came from. In old browsers, that site can also redirect this page.",
      bad: ['<a href="https://example.com" target="_blank">Docs</a>'],
      good: [
        '<a href="https://example.com" target="_blank" rel="noreferrer">Docs</a>',
        '<a href="/docs" target="_blank">Docs</a>',
      ],
    },
    hasSuggestions: true,
    messages: {
      missing: 'This link opens another site in a new tab without `rel="noreferrer"`.',
      add: "Add `noreferrer` to `rel`.",
    },
  },
  create(context) {
    return {
      Attribute(node) {
        const link = node.parent;
        if (node.name !== "target" || link.name !== "a" || node.value.toLowerCase() !== "_blank") return;
        if (!/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(attributeOf(link, "href")?.value ?? "") || isUnknown(link, "rel"))
          return;
        const rel = attributeOf(link, "rel");
        const relations = wordsOf(rel?.value ?? "");
        if (relations.some((relation) => relation.toLowerCase() === "noreferrer")) return;
        context.report({
          node,
          messageId: "missing",
          suggest: [
            {
              messageId: "add",
              fix: (fixer) =>
                rel
                  ? replaceValue(fixer, rel, [...relations, "noreferrer"].join(" "))
                  : addAttribute(fixer, link, 'rel="noreferrer"'),
            },
          ],
        });
      },
    };
  },
});
