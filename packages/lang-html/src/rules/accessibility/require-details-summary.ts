import { defineRule } from "../../define-rule.js";
import { childElementsOf, openingOf } from "../../tree/elements.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require `<details>` to start with `<summary>`",
      why: 'The summary is the control\'s label. Without it, browsers show only "Details".',
      bad: ["<details><p>Ships in two days.</p></details>"],
      good: ["<details><summary>Shipping</summary><p>Ships in two days.</p></details>"],
    },
    messages: { missing: "The first element in `<details>` must be `<summary>`." },
  },
  create(context) {
    const { holes } = context.sourceCode.parserServices;
    return {
      Element(element) {
        if (element.name !== "details") return;
        const first = childElementsOf(element).find(({ name }) => name !== "script" && name !== "style");
        const upToFirst = first ? openingOf(first)[1] : element.range[1];
        if (first?.name === "summary" || first?.hasDynamicName || holes.overlap(element.startTag!.range[1], upToFirst))
          return;
        context.report({ range: openingOf(element), messageId: "missing" });
      },
    };
  },
});
