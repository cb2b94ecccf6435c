import { defineRule } from "../../define-rule.js";
import { canBeError } from "../../helpers/values/errors.js";
import { isGlobalReference } from "../../helpers/scopes/globals.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow throwing a value that is not an `Error`",
      why: "Only an `Error` carries a stack trace, and handlers expect its `message`.",
      bad: ['throw "not found";'],
      good: ['throw new Error("not found");'],
    },
    messages: { notError: "Throw an `Error` object instead of this value." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      ThrowStatement(node) {
        const isUndefined = isGlobalReference(sourceCode, node.argument, "undefined");
        if (isUndefined || !canBeError(node.argument)) context.report({ node, messageId: "notError" });
      },
    };
  },
});
