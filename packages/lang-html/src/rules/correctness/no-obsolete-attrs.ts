import { defineRule } from "../../define-rule.js";
import { isObsoleteAttribute } from "../../facts/obsolete.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow attributes that the standard has withdrawn",
      why: "They are invalid. CSS or a newer attribute does the work of most.",
      bad: ['<table cellpadding="4"></table>'],
      good: ['<table class="roomy"></table>'],
    },
    messages: { obsolete: '"{{name}}" is obsolete on <{{element}}>.' },
  },
  create(context) {
    return {
      Attribute({ name, nameRange, parent }) {
        if (parent.namespace !== "html" || !isObsoleteAttribute(parent.name, name)) return;
        context.report({ range: nameRange, messageId: "obsolete", data: { name, element: parent.name } });
      },
    };
  },
});
