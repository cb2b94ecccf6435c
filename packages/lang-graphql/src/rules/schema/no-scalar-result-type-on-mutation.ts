import { isScalarType } from "graphql";
import { defineRule } from "../../define-rule.js";
import { namedTypeOf } from "../../syntax/nodes.js";
import { asSchema } from "../examples.js";
import { operationOfRoot, onObjectType } from "./root-types.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a scalar as the result of a mutation",
      why: "An object can return the changed state, and you can add fields to it later.",
      bad: [asSchema("type Mutation { rename: Boolean }")],
      good: [asSchema("type Mutation { rename: User }\ntype User { id: ID }")],
    },
    messages: { scalar: "The mutation `{{name}}` returns the scalar `{{type}}`. Return an object type instead." },
  },
  create(context) {
    const schema = context.sourceCode.parserServices.requireSchema();
    if (!schema) return {};
    return onObjectType(({ name, fields = [] }) => {
      if (operationOfRoot(schema, name.value) !== "mutation") return;
      for (const field of fields) {
        const node = namedTypeOf(field.type);
        const type = node.name.value;
        if (
          !isScalarType(schema.getType(type)) ||
          context.sourceCode.parserServices.loadedSchema!.missingTypes.has(type)
        )
          continue;
        context.report({ node, messageId: "scalar", data: { name: field.name.value, type } });
      }
    });
  },
});
