import { defineRule } from "../../define-rule.js";
import { mentions } from "../../helpers/scopes/globals.js";
import { referenceOf } from "../../helpers/scopes/variables.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow reading `arguments` where a `...rest` parameter would do",
      why: "A rest parameter is a real array, and is visible in the function's signature.",
      bad: ["function log() { print(arguments); }"],
      good: ["function log(...parts) { print(parts); }"],
    },
    messages: { arguments: "Replace `arguments` with a rest parameter, such as `...args`." },
  },
  create(context) {
    const { sourceCode } = context;
    if (!mentions(sourceCode, "arguments")) return {};
    return {
      Identifier(node) {
        const { parent } = node;
        // `arguments.length` and `arguments.callee` do not read the list.
        if (node.name !== "arguments" || (parent.type === "MemberExpression" && !parent.computed)) return;
        const variable = referenceOf(sourceCode, node)?.resolved;
        if (variable?.scope.type === "function" && variable.defs.length === 0)
          context.report({ node, messageId: "arguments" });
      },
    };
  },
});
