import { defineRule } from "../../define-rule.js";
import { setOf } from "../../facts/words.js";
import { attributeOf, isUnknown } from "../../tree/attributes.js";
import { openingOf } from "../../tree/elements.js";

const METHODS = setOf("get post dialog");

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a valid `method` on `<form>`",
      why: "A form without a `method` puts its fields into the URL, including passwords.",
      bad: ["<form></form>", '<form method="put"></form>'],
      good: ['<form method="post"></form>'],
    },
    messages: {
      missing: "This form has no `method`, so it is sent with GET.",
      invalid: "`{{method}}` is not a valid form method. Use `get`, `post` or `dialog`.",
    },
  },
  create(context) {
    return {
      Element(element) {
        if (element.name !== "form" || isUnknown(element, "method")) return;
        const method = attributeOf(element, "method");
        if (!method) context.report({ range: openingOf(element), messageId: "missing" });
        else if (!METHODS.has(method.value.toLowerCase())) {
          context.report({ node: method, messageId: "invalid", data: { method: method.value } });
        }
      },
    };
  },
});
