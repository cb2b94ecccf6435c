import { defineRule } from "../../define-rule.js";
import { addAttribute, attributeOf, isUnknown, replaceValue } from "../../tree/attributes.js";
import { openingOf } from "../../tree/elements.js";

const TYPES = ["button", "submit", "reset"];

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require a valid `type` on `<button>`",
      why: "A button without a `type` submits the form that it is in.",
      bad: ["<button>Cancel</button>", '<button type="cancel">Cancel</button>'],
      good: ['<button type="button">Cancel</button>'],
    },
    hasSuggestions: true,
    messages: {
      missing: "This button has no `type`, so it submits its form.",
      invalid: "`{{type}}` is not a valid button type. Use `button`, `submit` or `reset`.",
      set: 'Set `type="{{type}}"`.',
    },
  },
  create(context) {
    return {
      Element(element) {
        if (element.name !== "button" || isUnknown(element, "type")) return;
        const attribute = attributeOf(element, "type");
        if (attribute && TYPES.includes(attribute.value.toLowerCase())) return;
        context.report({
          range: attribute?.range ?? openingOf(element),
          messageId: attribute ? "invalid" : "missing",
          data: { type: attribute?.value },
          suggest: TYPES.map((type) => ({
            messageId: "set",
            data: { type },
            fix: (fixer) =>
              attribute ? replaceValue(fixer, attribute, type) : addAttribute(fixer, element, `type="${type}"`),
          })),
        });
      },
    };
  },
});
