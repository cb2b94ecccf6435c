import type { Child, Element } from "../../ast.js";
import { defineRule } from "../../define-rule.js";
import { headingLevelOf, isComponent } from "../../facts/elements.js";
import { setOf } from "../../facts/words.js";
import { keywordOf, mayHaveText } from "../../tree/attributes.js";
import { openingOf } from "../../tree/elements.js";

const UNREAD = setOf("script style template");
/** The attributes with which frameworks fill an element. */
const CONTENT_BINDINGS = setOf(
  `v-text v-html v-t x-text x-html th:text ng-bind .textcontent .innerhtml [innerhtml] [textcontent] set:html set:text
  bind:innerhtml bind:innertext bind:textcontent`,
);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow headings that have no text for a screen reader",
      why: "Screen reader users move through a page by its headings.",
      bad: ["<h2></h2>", '<h2><span aria-hidden="true">★</span></h2>'],
      good: ["<h2>Teas</h2>", '<h2><img src="teas.png" alt="Teas"></h2>'],
    },
    messages: { empty: "This heading has no text that a screen reader can read." },
  },
  create(context) {
    // Headings that are left open nest, and each would read all the others again.
    const known = new Map<Element, boolean>();

    function mayHaveContent(element: Element): boolean {
      if (!known.has(element)) known.set(element, mayNameItself(element) || element.children.some(mayBeRead));
      return known.get(element)!;
    }

    function mayBeRead(node: Child): boolean {
      if (node.type === "Text") return node.value.trim() !== "";
      if (node.type !== "Element" || keywordOf(node, "aria-hidden") === "true") return false;
      return node.hasDynamicName || (!UNREAD.has(node.name) && mayHaveContent(node));
    }

    return {
      Element(element) {
        if (!headingLevelOf(element) && keywordOf(element, "role") !== "heading") return;
        if (!mayHaveContent(element)) context.report({ range: openingOf(element), messageId: "empty" });
      },
    };
  },
});

function mayNameItself(element: Element): boolean {
  if (isComponent(element) || element.name === "slot") return true;
  if (element.attributes.some(({ name }) => CONTENT_BINDINGS.has(name))) return true;
  if (element.name === "img" && mayHaveText(element, "alt")) return true;
  return mayHaveText(element, "aria-label") || mayHaveText(element, "aria-labelledby");
}
