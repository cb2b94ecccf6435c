import { defineRule } from "../../define-rule.js";
import { isGlobalReference } from "../../helpers/scopes/globals.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a description for each symbol",
      why: "The description is all that tells symbols apart in a log or a debugger.",
      bad: ["const id = Symbol();"],
      good: ['const id = Symbol("id");'],
    },
    messages: { missing: "Give this symbol a description." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      CallExpression(node) {
        if (node.arguments.length === 0 && isGlobalReference(sourceCode, node.callee, "Symbol"))
          context.report({ node, messageId: "missing" });
      },
    };
  },
});
