import { defineRule } from "../../define-rule.js";
import { mayHaveText } from "../../tree/attributes.js";
import { openingOf } from "../../tree/elements.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require `title` on frames",
      why: "Screen readers announce the title as the name of the frame.",
      bad: ['<iframe src="/map"></iframe>'],
      good: ['<iframe src="/map" title="Map"></iframe>'],
    },
    messages: { missing: "Add a `title` that says what this `<{{name}}>` shows." },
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
