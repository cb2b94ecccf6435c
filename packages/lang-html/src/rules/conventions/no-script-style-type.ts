import type { Element } from "../../ast.js";
import { defineRule } from "../../define-rule.js";
import { isRemovable, keywordOf, mayHave, removeAttribute } from "../../tree/attributes.js";
import { fixOrSuggest } from "../../tree/edits.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the default `type` on scripts and style sheets",
      why: "Browsers use this type by default, so the attribute has no effect.",
      bad: [
        '<script type="text/javascript" src="app.js"></script>',
        '<script type="text/javascript" language="vbscript"></script>',
      ],
      good: ['<script src="app.js"></script>', '<script type="module" src="app.js"></script>'],
    },
    fixable: "code",
    hasSuggestions: true,
    messages: { needless: '`type="{{type}}"` is the default, so it is not needed.', remove: "Remove `type`." },
  },
  create(context) {
    const { text } = context.sourceCode;
    return {
      Attribute(node) {
        if (node.name !== "type" || node.value.trim().toLowerCase() !== defaultTypeOf(node.parent)) return;
        // Without a `type`, a script's `language` counts. And a browser drops a style whose `type` has a space in it.
        const isSafe = isRemovable(text, node) && !mayHave(node.parent, "language") && !/\s/.test(node.value);
        // Astro compiles only a script without attributes.
        const { isComponent } = context.sourceCode.parserServices.holes.traits;
        context.report({
          node,
          messageId: "needless",
          data: { type: node.value },
          ...fixOrSuggest(context.sourceCode, isSafe && !isComponent, {
            messageId: "remove",
            fix: (fixer) => removeAttribute(fixer, text, node),
          }),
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
