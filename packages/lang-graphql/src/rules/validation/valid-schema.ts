import { validateSchema } from "graphql";
import { defineRule } from "../../define-rule.js";
import { hasTypeSystem, type LoadedSchema } from "../../project/load-schema.js";
import { documentOf } from "../../syntax/document.js";
import { headOf } from "../../syntax/nodes.js";
import { asSchema } from "../examples.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require the schema as a whole to follow the type system's rules",
      why: "A server does not start if a type lacks a field of its interface, or has a field of an input type. Each fault is reported in the file that has it.",
      bad: [
        asSchema("type Query { node: Node }\ninterface Node { id: ID! }\ntype User implements Node { name: String }"),
      ],
      good: [asSchema("type Query { node: Node }\ninterface Node { id: ID! }\ntype User implements Node { id: ID! }")],
      recommended: true,
    },
    messages: { invalid: "{{message}}" },
  },
  create(context) {
    const services = context.sourceCode.parserServices;
    const { document } = services;
    if (!hasTypeSystem(document) || !services.requireSchema()) return {};
    const loaded = services.loadedSchema!;
    // `known-type-names` reports a missing type, and its stand-in would cause more errors here.
    if (loaded.missingTypes.size > 0 || !loaded.documents.has(document.path) || mayBeCompletedElsewhere(loaded))
      return {};

    return {
      Document() {
        for (const { message, nodes } of validateSchema(loaded.schema)) {
          const node = nodes?.at(-1);
          const home = node && documentOf(node);
          if (!node || home?.path !== document.path || home.text !== document.text) continue;

          context.report({ range: headOf(node), messageId: "invalid", data: { message } });
        }
      },
    };
  },
});

/** An interpolation may supply what seems to be missing. */
function mayBeCompletedElsewhere({ documents }: LoadedSchema): boolean {
  return [...documents.values()].flat().some(({ holes }) => holes.length > 0);
}
