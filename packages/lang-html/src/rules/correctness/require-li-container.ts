import type { Element, Parent } from "../../ast.js";
import { defineRule } from "../../define-rule.js";
import { setOf } from "../../facts/words.js";
import { openingOf } from "../../tree/elements.js";

const CONTAINERS = setOf("ul ol menu template");

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require `<li>` to be in a list",
      why: "Outside `<ul>`, `<ol>` and `<menu>`, screen readers do not announce it as a list item.",
      bad: ["<div><li>Tea</li></div>"],
      good: ["<ul><li>Tea</li></ul>"],
    },
    messages: { outside: "`<li>` must be a child of `<ul>`, `<ol>` or `<menu>`." },
  },
  create(context) {
    const { holes } = context.sourceCode.parserServices;

    function mayBeList(parent: Parent, item: Element): boolean {
      // A region or a component is put into other markup, as a template's content is.
      const isPiece = context.embedding !== undefined || holes.traits.isComponent === true;
      if (parent.type === "Document") return isPiece || holes.overlap(0, item.range[0]);
      return CONTAINERS.has(parent.name) || parent.hasDynamicName;
    }

    return {
      Element(element) {
        if (element.name !== "li" || mayBeList(element.parent, element)) return;
        context.report({ range: openingOf(element), messageId: "outside" });
      },
    };
  },
});
