import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { statementsOf } from "../../helpers/syntax/statements.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require the body of a `for…in` loop to be guarded by an `if`",
      why: "The loop also visits the keys that an object inherits.",
      bad: ["for (const key in prices) show(key);"],
      good: ["for (const key in prices) { if (Object.hasOwn(prices, key)) show(key); }"],
    },
    messages: { unguarded: "This loop visits inherited keys too. Filter them with an `if`." },
  },
  create(context) {
    return {
      ForInStatement(node) {
        if (!isGuarded(node.body)) context.report({ node, messageId: "unguarded" });
      },
    };
  },
});

function isGuarded(body: AST.Node): boolean {
  if (body.type === "EmptyStatement") return true;
  const [first, second] = statementsOf(body) ?? [body];
  if (first?.type !== "IfStatement") return !first;
  const guarded = statementsOf(first.consequent) ?? [first.consequent];
  return !second || (guarded.length === 1 && guarded[0]?.type === "ContinueStatement");
}
