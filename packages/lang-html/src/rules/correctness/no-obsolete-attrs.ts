import { defineRule } from "../../define-rule.js";
import { isObsoleteAttribute } from "../../facts/obsolete.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow attributes that are obsolete in the HTML standard",
      why: "They are no longer valid HTML. CSS or a newer attribute replaces most of them.",
      bad: ['<table cellpadding="4"></table>'],
      good: ['<table class="roomy"></table>'],
    },
    messages: { obsolete: "The attribute `{{name}}` is obsolete on `<{{element}}>`." },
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
