import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isNumberLiteral, stringValueOf } from "../../helpers/syntax/literals.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow two members of an enum with the same literal value",
      why: "The two members cannot be told apart at run time, which is usually a mistake.",
      bad: ["enum Level { Low = 1, High = 1 }"],
      good: ["enum Level { Low = 1, High = 2, Default = Low }"],
      recommended: true,
    },
    messages: { repeated: "The enum member `{{first}}` already has this value." },
  },
  create(context) {
    return {
      TSEnumBody({ members }) {
        const firstUse = new Map<string | number, Node>();
        for (const member of members) {
          const value = member.initializer ? literalValueOf(member.initializer) : undefined;
          if (value === undefined || Number.isNaN(value)) continue;
          const key = typeof value === "string" ? `"${value}"` : Object.is(value, -0) ? "-0" : value;
          const first = firstUse.get(key);
          if (!first) firstUse.set(key, member.id);
          else
            context.report({ node: member, messageId: "repeated", data: { first: context.sourceCode.getText(first) } });
        }
      },
    };
  },
});

function literalValueOf(node: Node): string | number | undefined {
  if (node.type !== "UnaryExpression") return isNumberLiteral(node) ? node.value : stringValueOf(node);
  const operand = Number(literalValueOf(node.argument));
  return node.operator === "-" ? -operand : node.operator === "+" ? operand : undefined;
}
