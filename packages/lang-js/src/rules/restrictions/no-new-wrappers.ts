import { defineRule } from "../../define-rule.js";
import { isGlobalReference } from "../../helpers/scopes/globals.js";

const WRAPPERS = new Set(["String", "Number", "Boolean"]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `new String`, `new Number` and `new Boolean`",
      why: "They make objects, which are always truthy and never strictly equal to the value in them.",
      bad: ["const enabled = new Boolean(false);"],
      good: ["const enabled = Boolean(flag);"],
    },
    messages: { wrapper: '"new {{name}}" makes an object, not a primitive. Drop the "new".' },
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
