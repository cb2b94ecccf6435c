import { defineRule } from "../../define-rule.js";
import { selectorsOf } from "../../syntax/selectors.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow ids in selectors",
      why: "An id outweighs any number of classes, and its styles cannot be used twice on a page.",
      bad: ["#header a { color: red; }"],
      good: ['.header a[href="#top"] { color: #fff; }'],
    },
    messages: { id: 'Select by a class in place of "{{id}}".' },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      Rule(node) {
        const { selectors, rangeOf } = selectorsOf(node, sourceCode.parserServices);
        for (const selector of selectors) {
          selector.walkIds((id) => {
            const range = rangeOf(id);
            context.report({ range, messageId: "id", data: { id: sourceCode.text.slice(...range) } });
          });
        }
      },
    };
  },
});
