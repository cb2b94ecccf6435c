import { elementsOf } from "../../analysis/elements.js";
import { defineRule } from "../../define-rule.js";
import type { Image, ImageReference } from "../../syntax/ast.js";
import { attributeOf, type Markup } from "../../syntax/html.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require a text alternative for images",
      why: "A screen reader speaks this text, and a browser shows it when the image does not load.",
      bad: ["![](sales.png)", '<img src="sales.png">'],
      good: ["![Sales by month](sales.png)", '<img src="line.png" alt="">'],
    },
    messages: {
      image: "This image has no text alternative. Describe it between `![` and `]`.",
      element: 'This `<img>` has no text alternative. Describe it in `alt`, or write `alt=""` if it is decoration.',
    },
  },
  create(context) {
    function check(node: Image | ImageReference): void {
      if (node.alt.trim() === "") context.report({ node, messageId: "image" });
    }
    return {
      image: check,
      imageReference: check,
      root() {
        for (const { name, start } of elementsOf(context.sourceCode))
          if (name === "img" && !isDescribed(start)) context.report({ range: start.range, messageId: "element" });
      },
    };
  },
});

/** An empty `alt` says that the image is decoration. One of white space says nothing. */
function isDescribed(tag: Markup): boolean {
  return /^$|\S/.test(attributeOf(tag, "alt") ?? " ") || attributeOf(tag, "aria-hidden")?.toLowerCase() === "true";
}
