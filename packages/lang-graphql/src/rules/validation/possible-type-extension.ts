import { isTypeDefinitionNode, isTypeExtensionNode } from "graphql";
import { defineRule } from "../../define-rule.js";
import { typeKindOf } from "../../project/build-schema.js";
import { withSchema } from "../examples.js";
import { reportAgainstSchema } from "../schema-report.js";
import { describe } from "../wording.js";
import { specMessages } from "./spec-rule.js";
import { typeGuesser } from "./type-guesses.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require an extended type to be defined, and to be of the same kind",
      why: "A schema with such an extension cannot be built.",
      bad: [withSchema("extend type Usr { age: Int }"), withSchema("extend input User { age: Int }")],
      good: [withSchema("extend type User { age: Int }")],
      recommended: true,
    },
    messages: {
      undefined: "The {{what}} is extended, but not defined.",
      otherKind:
        "`{{name}}` is defined as a different kind of type. Use the same keyword after `extend` as in its definition.",
      rename: specMessages.rename,
    },
    hasSuggestions: true,
  },
  create(context) {
    const services = context.sourceCode.parserServices;
    const schema = services.requireSchema();
    // An interpolation may hold the definition.
    if (!schema || services.document.holes.length > 0) return {};
    const { missingTypes, onlyExtended } = services.loadedSchema!;
    const isDefined = (name: string): boolean => !missingTypes.has(name) && !onlyExtended.has(name);

    return {
      Document({ definitions }) {
        const localKinds = new Map(
          definitions.filter(isTypeDefinitionNode).map((node) => [node.name.value, typeKindOf(node)]),
        );
        const guessType = typeGuesser(services.loadedSchema!, [...localKinds.keys()]);
        for (const node of definitions.filter(isTypeExtensionNode)) {
          const name = node.name.value;
          const type = isDefined(name) ? schema.getType(name) : undefined;
          const kind = localKinds.get(name) ?? type?.[Symbol.toStringTag].replace("GraphQL", "");
          if (kind !== undefined) {
            if (kind !== typeKindOf(node))
              reportAgainstSchema(context, { node: node.name, messageId: "otherKind", data: { name } });
            continue;
          }
          // A subgraph extends types that other subgraphs define.
          if (services.knownDirectives.isFederated) continue;
          const guess = guessType(name);
          reportAgainstSchema(context, {
            node: node.name,
            messageId: "undefined",
            data: { what: describe(node) },
            suggest: guess
              ? [{ messageId: "rename", data: { name: guess }, fix: (fixer) => fixer.replaceText(node.name, guess) }]
              : [],
          });
        }
      },
    };
  },
});
