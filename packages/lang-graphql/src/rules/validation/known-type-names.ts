import { isTypeDefinitionNode } from "graphql";
import { defineRule } from "../../define-rule.js";
import { BUILT_IN_TYPES } from "../../project/build-schema.js";
import { hasTypeSystem } from "../../project/load-schema.js";
import { withSchema } from "../examples.js";
import { reportAgainstSchema } from "../schema-report.js";
import { nameOf } from "../repeats.js";
import { staysInClient } from "./conventions.js";
import { specMessages } from "./spec-rule.js";
import { typeGuesser } from "./type-guesses.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a type name that the schema does not define",
      why: "A schema with such a name cannot be built, and an operation with one is rejected.",
      bad: [withSchema("fragment Name on Usr { name }")],
      good: [withSchema("fragment Name on User { name }")],
      recommended: true,
    },
    messages: { unknown: "The schema has no type named `{{name}}`.{{hint}}", rename: specMessages.rename },
    hasSuggestions: true,
  },
  create(context) {
    const services = context.sourceCode.parserServices;
    const schema = services.requireSchema();
    // An interpolation among type definitions may define more.
    if (!schema || (services.document.holes.length > 0 && hasTypeSystem(services.document))) return {};
    const { missingTypes } = services.loadedSchema!;
    const local = new Set(context.sourceCode.ast.definitions.filter(isTypeDefinitionNode).map(nameOf));
    const guessType = typeGuesser(services.loadedSchema!, [...local]);
    const definesTypes = hasTypeSystem(services.document);
    const isDefined = (name: string): boolean =>
      local.has(name) || (schema.getType(name) !== undefined && !missingTypes.has(name));

    return {
      NamedType(node) {
        const name = node.name.value;
        if (isDefined(name) || services.knownDirectives.hasType(name)) return;
        // A schema has only the built-in scalars that it uses, and new definitions may use the others.
        if (BUILT_IN_TYPES.has(name) && definesTypes) return;
        if (services.mayBeAdded(name) || staysInClient(services, node)) return;
        const guess = guessType(name);
        reportAgainstSchema(context, {
          node,
          messageId: "unknown",
          data: { name, hint: guess ? ` The closest name is \`${guess}\`.` : "" },
          suggest: guess
            ? [{ messageId: "rename", data: { name: guess }, fix: (fixer) => fixer.replaceText(node, guess) }]
            : [],
        });
      },
    };
  },
});
