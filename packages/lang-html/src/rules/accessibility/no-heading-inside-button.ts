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
    messages: { inside: "A heading in a button is not announced as one. Put the button in the heading." },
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
