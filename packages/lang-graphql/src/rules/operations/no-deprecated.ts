import { getNamedType, isInputObjectType, Kind, type ASTNode } from "graphql";
import { defineRule } from "../../define-rule.js";
import { headOf } from "../../syntax/nodes.js";
import { withSchema } from "../examples.js";
import { removal } from "../removal.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow using a deprecated field, argument or enum value",
      why: "Deprecated parts may be removed from the schema, which breaks the operations that use them.",
      bad: [withSchema("{ viewer { login } }"), withSchema("{ viewer { id login } }")],
      good: [withSchema("{ viewer { name } }")],
    },
    messages: { deprecated: "The {{noun}} `{{name}}` is deprecated: {{reason}}", remove: "Remove the {{noun}}." },
    hasSuggestions: true,
  },
  create(context) {
    const services = context.sourceCode.parserServices;
    if (!services.requireSchema()) return {};

    function check(
      node: ASTNode,
      noun: string,
      member: { name: string; deprecationReason?: string | null } | undefined,
    ): void {
      if (member?.deprecationReason == null) return;
      const data = { noun, name: member.name, reason: member.deprecationReason };
      const suggest = node.kind === Kind.ENUM ? [] : ([{ messageId: "remove", data, fix: removal(node) }] as const);
      context.report({ range: headOf(node), messageId: "deprecated", data, suggest });
    }

    return {
      Field: (node) => check(node, "field", services.getTypeInfo(node).field),
      Argument: (node) => check(node, "argument", services.getTypeInfo(node).argument),
      EnumValue: (node) => check(node, "enum value", services.getTypeInfo(node).enumValue),
      ObjectField(node) {
        const owner = getNamedType(services.getTypeInfo(node).parentInputType);
        if (isInputObjectType(owner)) check(node, "input field", owner.getFields()[node.name.value]);
      },
    };
  },
});
