import type { Fixer } from "@polyglint/core";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a value for each member of an enum",
      why: "A member without one is numbered by its place, so a new member can change values that are stored elsewhere.",
      bad: ["enum Status { Open }"],
      good: ["enum Status { Open = 1, Closed = 2 }"],
    },
    hasSuggestions: true,
    messages: { implicit: "Give `{{name}}` a value of its own.", initialize: "Give it the value `{{value}}`." },
  },
  create(context) {
    return {
      TSEnumBody({ members }) {
        for (const [index, node] of members.entries()) {
          if (node.initializer) continue;
          const name = context.sourceCode.getText(node.id);
          const suggest = [index, index + 1, node.id.type === "Identifier" ? `'${name}'` : name].map((value) => ({
            messageId: "initialize" as const,
            data: { value },
            fix: (fixer: Fixer) => fixer.insertTextAfter(node, ` = ${value}`),
          }));
          context.report({ node, messageId: "implicit", data: { name }, suggest });
        }
      },
    };
  },
});
