import { defineRule } from "../../define-rule.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `arguments.caller` and `arguments.callee`",
      why: "They do not work in strict code, and they keep engines from optimizing the function.",
      bad: ["function poll() { setTimeout(arguments.callee); }"],
      good: ["function poll() { setTimeout(poll); }"],
    },
    messages: { obsolete: "`arguments.{{name}}` is obsolete. Refer to the function by its name." },
  },
  create(context) {
    return {
      MemberExpression(node) {
        if (!isIdentifierNamed(node.object, "arguments") || node.computed) return;
        const { name } = node.property;
        if (name === "caller" || name === "callee") context.report({ node, messageId: "obsolete", data: { name } });
      },
    };
  },
});
