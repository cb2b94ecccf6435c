import type { EnumTypeDefinitionNode, EnumTypeExtensionNode } from "graphql";
import { defineRule } from "../../define-rule.js";
import { removal } from "../removal.js";
import { repeatsIn, nameOf } from "../repeats.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow values of an enum that are equal, or differ only in case",
      why: "Generated code often changes the case, and then has one name for two values.",
      bad: ["enum Role { ADMIN, Admin }"],
      good: ["enum Role { ADMIN, EDITOR }"],
    },
    messages: { repeated: "The enum already has the value `{{first}}`.", remove: "Remove `{{name}}`." },
    hasSuggestions: true,
  },
  create(context) {
    function check({ values = [] }: EnumTypeDefinitionNode | EnumTypeExtensionNode): void {
      for (const [node, first] of repeatsIn(values, (value) => nameOf(value).toLowerCase())) {
        const suggest = [{ messageId: "remove", data: { name: nameOf(node) }, fix: removal(node) }] as const;
        context.report({ node: node.name, messageId: "repeated", data: { first: nameOf(first) }, suggest });
      }
    }
    return { EnumTypeDefinition: check, EnumTypeExtension: check };
  },
});
