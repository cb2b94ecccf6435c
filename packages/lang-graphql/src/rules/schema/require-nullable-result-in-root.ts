import { defineRule } from "../../define-rule.js";
import { requiredTypeName } from "../../syntax/nodes.js";
import { asSchema } from "../examples.js";
import { operationOfRoot, onObjectType } from "./root-types.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require the fields of the query and mutation types to be nullable, unless they are lists",
      why: "When a non-null root field fails, the response loses the data of all other root fields.",
      bad: [asSchema("type Query { name: String! }")],
      good: [asSchema("type Query { name: String }")],
    },
    messages: { nonNull: "Make the result of the root field `{{name}}` nullable.", relax: "Remove the `!`." },
    hasSuggestions: true,
  },
  create(context) {
    const schema = context.sourceCode.parserServices.requireSchema();
    if (!schema) return {};
    return onObjectType((node) => {
      const operation = operationOfRoot(schema, node.name.value);
      if (operation !== "query" && operation !== "mutation") return;
      for (const { name, type } of node.fields ?? []) {
        if (requiredTypeName(type) === undefined) continue;
        const { end } = type.loc!;
        context.report({
          node: type,
          messageId: "nonNull",
          data: { name: name.value },
          suggest: [{ messageId: "relax", fix: (fixer) => fixer.removeRange([end - 1, end]) }],
        });
      }
    });
  },
});
