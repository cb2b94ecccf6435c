import { getNamedType, isObjectType } from "graphql";
import { defineRule } from "../../define-rule.js";
import { namedTypeOf } from "../../syntax/nodes.js";
import { asSchema } from "../examples.js";
import { operationOfRoot, onObjectType } from "./root-types.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a mutation's result to have a field of the query type",
      why: "A client can then read whatever changed in the same request. Only object types are checked.",
      bad: [asSchema("type Query { id: ID }\ntype Mutation { reset: Reset }\ntype Reset { id: ID }")],
      good: [asSchema("type Query { id: ID }\ntype Mutation { reset: Reset }\ntype Reset { query: Query }")],
    },
    messages: { missing: "The result type `{{type}}` needs a field of the type `{{query}}`." },
  },
  create(context) {
    const schema = context.sourceCode.parserServices.requireSchema();
    const query = schema?.getQueryType();
    if (!schema || !query) return {};
    return onObjectType(({ name, fields = [] }) => {
      if (operationOfRoot(schema, name.value) !== "mutation") return;
      for (const field of fields) {
        const node = namedTypeOf(field.type);
        const type = schema.getType(node.name.value);
        if (!isObjectType(type) || Object.values(type.getFields()).some((inner) => getNamedType(inner.type) === query))
          continue;
        context.report({ node, messageId: "missing", data: { type: type.name, query: query.name } });
      }
    });
  },
});
