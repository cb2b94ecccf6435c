import { Kind, type InputObjectTypeDefinitionNode, type InputObjectTypeExtensionNode } from "graphql";
import { defineRule } from "../../define-rule.js";
import { findNamed } from "../../syntax/nodes.js";
import { onObjectType, type ObjectTypeNode } from "./root-types.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require the fields of a `@oneOf` type to be nullable",
      why: "Only one field of such a type has a value at a time.",
      bad: ["input Key @oneOf { id: ID!, email: String }"],
      good: ["input Key @oneOf { id: ID, email: String }"],
    },
    messages: {
      nonNull: "The field `{{name}}` must be nullable, because its type has `@oneOf`.",
      relax: "Remove the `!`.",
    },
    hasSuggestions: true,
  },
  create(context) {
    function check({
      directives,
      fields = [],
    }: ObjectTypeNode | InputObjectTypeDefinitionNode | InputObjectTypeExtensionNode): void {
      if (!findNamed(directives, "oneOf")) return;
      for (const { name, type } of fields) {
        if (type.kind !== Kind.NON_NULL_TYPE) continue;
        const { end } = type.loc!;
        context.report({
          node: name,
          messageId: "nonNull",
          data: { name: name.value },
          suggest: [{ messageId: "relax", fix: (fixer) => fixer.removeRange([end - 1, end]) }],
        });
      }
    }
    return { ...onObjectType(check), InputObjectTypeDefinition: check, InputObjectTypeExtension: check };
  },
});
