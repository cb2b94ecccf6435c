import { defineRule } from "../../define-rule.js";
import { headingLevelOf } from "../../facts/elements.js";
import { ancestorFinder, openingOf } from "../../tree/elements.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow headings in buttons",
      why: "A button's content is read as plain text, so the heading is lost.",
      bad: ["<button><h2>Shipping</h2></button>"],
      good: ["<h2><button>Shipping</button></h2>"],
    },
    messages: {
      inside: "Screen readers do not announce a heading inside a button. Put the button inside the heading instead.",
    },
  },
  create(context) {
    const buttonAround = ancestorFinder(({ name }) => name === "button");
    return {
      Element(element) {
        if (!headingLevelOf(element) || !buttonAround(element)) return;
        context.report({ range: openingOf(element), messageId: "inside" });
      },
    };
  },
});
