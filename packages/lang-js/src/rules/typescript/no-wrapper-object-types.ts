import { defineRule } from "../../define-rule.js";
import { onGlobalTypes } from "./global-types.js";

const WRAPPERS = new Set(["BigInt", "Boolean", "Number", "Object", "String", "Symbol"]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `String`, `Number` and the other wrapper classes as types",
      why: "They describe boxed objects, which cannot be used where the primitive is expected.",
      bad: ["let title: String;"],
      good: ["let title: string;"],
      recommended: true,
    },
    fixable: "code",
    messages: { wrapper: 'Use "{{primitive}}" in place of the class "{{name}}".' },
  },
  create(context) {
    return onGlobalTypes(context.sourceCode, WRAPPERS, (node) => {
      const { name, parent } = node;
      const primitive = name.toLowerCase();
      // A keyword cannot be extended, be implemented or take type arguments.
      const canFix = parent.type === "TSTypeReference" && !parent.typeArguments;
      context.report({
        node,
        messageId: "wrapper",
        data: { name, primitive },
        fix: (fixer) => (canFix ? fixer.replaceText(node, primitive) : null),
      });
    });
  },
});
