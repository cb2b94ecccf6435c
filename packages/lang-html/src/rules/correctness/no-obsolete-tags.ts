import { defineRule } from "../../define-rule.js";
import { OBSOLETE_ELEMENTS } from "../../facts/obsolete.js";
import { openingOf } from "../../tree/elements.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow elements that are obsolete in the HTML standard",
      why: "They are no longer valid HTML, and browsers may stop supporting them.",
      bad: ["<center>Sale</center>"],
      good: ['<p class="centered">Sale</p>'],
      recommended: true,
    },
    messages: { obsolete: "`<{{name}}>` is obsolete." },
  },
  create(context) {
    return {
      Element(element) {
        if (element.namespace !== "html" || !OBSOLETE_ELEMENTS.has(element.name)) return;
        context.report({ range: openingOf(element), messageId: "obsolete", data: { name: element.name } });
      },
    };
  },
});
