import { isTypeDefinitionNode, isTypeExtensionNode, Kind } from "graphql";
import { defineRule } from "../../define-rule.js";
import { asSchema } from "../examples.js";
import { removal } from "../removal.js";
import { nameOf } from "../repeats.js";
import { describe } from "../wording.js";
import { reachableIn } from "./reachability.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a type or directive that cannot be reached from a root type",
      why: "No operation can use such a type or directive.",
      bad: [asSchema("type Query { id: ID }\ntype User { id: ID }")],
      good: [asSchema("type Query { viewer: User }\ntype User { id: ID }")],
    },
    messages: { unreachable: "The {{what}} cannot be reached from any root type.", remove: "Remove the {{what}}." },
    hasSuggestions: true,
  },
  create(context) {
    const services = context.sourceCode.parserServices;
    const schema = services.requireSchema();
    if (!schema) return {};
    return {
      Document({ definitions }) {
        for (const node of definitions) {
          if (!isTypeDefinitionNode(node) && !isTypeExtensionNode(node) && node.kind !== Kind.DIRECTIVE_DEFINITION)
            continue;
          const member =
            node.kind === Kind.DIRECTIVE_DEFINITION ? schema.getDirective(nameOf(node)) : schema.getType(nameOf(node));
          if (member && reachableIn(schema).has(member)) continue;
          const data = { what: describe(node) };
          context.report({
            node: node.name,
            messageId: "unreachable",
            data,
            suggest: [{ messageId: "remove", data, fix: removal(node) }],
          });
        }
      },
    };
  },
});
