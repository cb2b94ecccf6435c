import { defineRule } from "../../define-rule.js";
import { mayHaveText } from "../../tree/attributes.js";
import { openingOf } from "../../tree/elements.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require `title` on frames",
      why: "Screen readers name the frame by it.",
      bad: ['<iframe src="/map"></iframe>'],
      good: ['<iframe src="/map" title="Map"></iframe>'],
    },
    messages: { missing: '<{{name}}> has no "title" that says what it shows.' },
  },
  create(context) {
    return {
      Element(element) {
        const { name } = element;
        if ((name !== "iframe" && name !== "frame") || mayHaveText(element, "title")) return;
        context.report({ range: openingOf(element), messageId: "missing", data: { name } });
      },
    };
  },
});
