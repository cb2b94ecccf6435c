import { isNumberLiteral } from "../../helpers/syntax/literals.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import type { Sort } from "../../types/questions/alternatives.js";
import { valuesOf } from "./expression-values.js";

const NEGATABLE: readonly Sort[] = ["number", "bigint", "any"];

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require a number or a bigint after a unary `-`",
      why: "The compiler accepts `-` before any value, but the result is often `NaN`.",
      bad: ["declare const width: string;\nconst offset = -width;"],
      good: ["declare const width: string;\nconst offset = -Number.parseFloat(width);"],
    },
    messages: { notNumeric: "This negates a value of type `{{type}}`. Convert it to a number first." },
  },
  create(context, types) {
    return {
      UnaryExpression(node) {
        const { operator, argument } = node;
        if (operator !== "-" || isNumberLiteral(argument)) return;
        if (valuesOf(types, argument).some(({ sort }) => !NEGATABLE.includes(sort)))
          context.report({ node, messageId: "notNumeric", data: { type: types.textOf(types.typeOf(argument)) } });
      },
    };
  },
});
