import type { Attribute, Element } from "../../ast.js";
import { defineRule } from "../../define-rule.js";
import { attributeOf } from "../../tree/attributes.js";
import { ancestorFinder } from "../../tree/elements.js";
import { repeatsAmong } from "../../tree/repeats.js";

/** The attributes with which Angular, Vue and Thymeleaf render an element only in some cases. */
const CONDITION = /^(?:\*|v-(?:if|else)|ng-(?:if|switch-)|th:(?:if|unless|case))/;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow an id that another element has",
      why: "Links, labels and scripts find only the first element with an id.",
      bad: ['<input id="name"> <input id="name">'],
      good: ['<input id="first"> <input id="last">'],
      recommended: true,
    },
    messages: { repeated: "{{count}} elements have the id `{{id}}`. An id must be unique." },
  },
  create(context) {
    const { sourceCode } = context;
    const templateAround = ancestorFinder(
      (element) => /^(?:ng-)?template$/.test(element.name) || isConditional(element),
    );
    const ids: Attribute[] = [];

    /** Each template is a tree of its own, and so is an element under a condition. */
    function keyOf({ value, parent }: Attribute): string {
      return `${(isConditional(parent) ? parent : templateAround(parent))?.range[0]} ${value}`;
    }

    return {
      Element(element) {
        // A component may do anything with a prop of this name.
        if (element.hasDynamicName && sourceCode.parserServices.holes.traits.isComponent) return;
        const id = attributeOf(element, "id");
        if (id?.valueRange && !id.hasDynamicValue) ids.push(id);
      },
      "Document:exit"() {
        for (const group of repeatsAmong(ids, sourceCode.parserServices.holes, keyOf)) {
          for (const node of group) {
            context.report({ node, messageId: "repeated", data: { id: node.value, count: group.length } });
          }
        }
      },
    };
  },
});

function isConditional({ attributes }: Element): boolean {
  return attributes.some(({ name }) => CONDITION.test(name));
}
