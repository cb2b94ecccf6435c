import type { Fix } from "@polyglint/core";
import type { Node, TSNonNullExpression } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { roleOf } from "../../helpers/syntax/roles.js";
import { isTypeIrrelevant } from "../../helpers/typescript/dependents.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a `!` that has no effect",
      why: "A second `!`, or a `!` before `?.`, asserts nothing and is probably a typo.",
      bad: ["user!!.name;", "user!?.name;", "const name: string = user!?.name;"],
      good: ["user!.name;", "user?.[key!];"],
      recommended: true,
    },
    fixable: "code",
    hasSuggestions: true,
    messages: {
      needless: "This `!` has no effect.",
      remove: "Remove the `!`. The type of the result may then include `undefined`.",
    },
  },
  create(context) {
    return {
      TSNonNullExpression(node) {
        if (!isNeedless(node)) return;
        const end = node.range[1];
        const fix = (): Fix => ({ range: [end - 1, end], text: "" });
        // The compiler takes `a!?.b` to be defined, and `a?.b` not.
        const isSafe =
          node.parent.type === "TSNonNullExpression" || isTypeIrrelevant(context.sourceCode, chainAround(node));
        context.report({
          node,
          messageId: "needless",
          ...(isSafe ? { fix } : { suggest: [{ messageId: "remove", fix }] }),
        });
      },
    };
  },
});

function isNeedless(node: TSNonNullExpression): boolean {
  const { parent } = node;
  if (parent.type === "MemberExpression") return parent.optional && parent.object === node;
  if (parent.type === "CallExpression") return parent.optional && parent.callee === node;
  return parent.type === "TSNonNullExpression";
}

function chainAround(link: Node): Node {
  const role = roleOf(link);
  return role === "accessed" || role === "called" ? chainAround(link.parent!) : link;
}
