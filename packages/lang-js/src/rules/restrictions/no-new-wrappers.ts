import { defineRule } from "../../define-rule.js";
import { isGlobalReference } from "../../helpers/scopes/globals.js";

const WRAPPERS = new Set(["String", "Number", "Boolean"]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `new String`, `new Number` and `new Boolean`",
      why: "They create objects, which are always truthy and are never strictly equal to the value that they wrap.",
      bad: ["const enabled = new Boolean(false);"],
      good: ["const enabled = Boolean(flag);"],
    },
    messages: { wrapper: "`new {{name}}` creates an object, not a primitive value. Remove the `new`." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      NewExpression(node) {
        if (isGlobalReference(sourceCode, node.callee, WRAPPERS))
          context.report({ node, messageId: "wrapper", data: { name: sourceCode.getText(node.callee) } });
      },
    };
  },
});
