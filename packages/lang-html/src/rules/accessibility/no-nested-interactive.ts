import { defineRule } from "../../define-rule.js";
import { isInteractive } from "../../facts/interaction.js";
import { setOf } from "../../facts/words.js";
import { ancestorFinder, openingOf } from "../../tree/elements.js";

/** Interactive elements that are made to hold others. */
const CONTAINERS = setOf("details label");

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow an interactive element inside another",
      why: "HTML forbids this. A click could be meant for either element, and a screen reader may not reach the inner one.",
      bad: ['<a href="/cart"><button>Buy</button></a>'],
      good: ['<a href="/cart">Buy</a>', "<label>Name <input></label>"],
    },
    messages: { nested: "`<{{inner}}>` cannot be inside `<{{outer}}>`, because both are interactive." },
  },
  create(context) {
    const { holes } = context.sourceCode.parserServices;
    const controlAround = ancestorFinder((ancestor) => !CONTAINERS.has(ancestor.name) && isInteractive(ancestor));
    const labelAround = ancestorFinder(({ name }) => name === "label");
    return {
      Element(element) {
        if (element.name === "details" || !isInteractive(element)) return;
        const outer = controlAround(element) ?? (element.name === "label" ? labelAround(element) : undefined);
        // A customizable `<select>` starts with its button.
        if (!outer || (outer.name === "select" && element.name === "button")) return;
        // Start tags in the branches of a template only seem to nest.
        if (!outer.endTag && holes.branchAt(outer.range[0]) !== holes.branchAt(element.range[0])) return;
        context.report({
          range: openingOf(element),
          messageId: "nested",
          data: { inner: element.name, outer: outer.name },
        });
      },
    };
  },
});
