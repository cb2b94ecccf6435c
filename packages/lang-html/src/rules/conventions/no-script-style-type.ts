import type { Element } from "../../ast.js";
import { defineRule } from "../../define-rule.js";
import { keywordOf, removeAttribute } from "../../tree/attributes.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the default `type` on scripts and style sheets",
      why: "It says what browsers assume anyway.",
      bad: ['<script type="text/javascript" src="app.js"></script>'],
      good: ['<script src="app.js"></script>', '<script type="module" src="app.js"></script>'],
    },
    fixable: "code",
    messages: { needless: 'type="{{type}}" is the default.' },
  },
  create(context) {
    return {
      Attribute(node) {
        if (node.name !== "type" || node.value.trim().toLowerCase() !== defaultTypeOf(node.parent)) return;
        context.report({
          node,
          messageId: "needless",
          data: { type: node.value },
          fix: (fixer) => removeAttribute(fixer, context.sourceCode.text, node),
        });
      },
    };
  },
});

function defaultTypeOf(element: Element): string | undefined {
  if (element.name === "script") return "text/javascript";
  const isStyle = element.name === "style" || (element.name === "link" && keywordOf(element, "rel") === "stylesheet");
  return isStyle ? "text/css" : undefined;
}
