import { defineRule } from "../../define-rule.js";
import { DefinedKeys } from "../../helpers/syntax/defined-keys.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow two class members with the same name",
      why: "The later member silently replaces the earlier one.",
      bad: ["class Door { open() {} open() {} }"],
      good: ["class Door { get open() {} set open(value) {} static open() {} }"],
      recommended: true,
    },
    messages: { repeated: "The class already has a member named `{{name}}`." },
  },
  create(context) {
    return {
      ClassBody({ body }) {
        const ofClass = new DefinedKeys();
        const ofInstance = new DefinedKeys();
        for (const member of body) {
          if (member.type !== "MethodDefinition" && member.type !== "PropertyDefinition") continue;
          const kind = member.type === "MethodDefinition" ? member.kind : "field";
          if (kind === "constructor" || member.value?.type === "TSEmptyBodyFunctionExpression") continue;
          const name = staticPropertyName(member);
          if (name !== undefined && (member.static ? ofClass : ofInstance).overrides(name, kind)) {
            context.report({ node: member.key, messageId: "repeated", data: { name } });
          }
        }
      },
    };
  },
});
