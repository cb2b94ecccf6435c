import { defineRule } from "../../define-rule.js";
import { globalCalls } from "../../helpers/scopes/globals.js";

const NAMESPACES = ["Atomics", "Intl", "JSON", "Math", "Reflect", "Temporal"];

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow calling a namespace object such as `Math` or `JSON`",
      why: "They are not functions, so the call throws a `TypeError`.",
      bad: ["const data = JSON(text);"],
      good: ["const data = JSON.parse(text);"],
      recommended: true,
    },
    messages: { notCallable: "`{{name}}` is an object, so calling it throws. Call one of its methods instead." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      Program() {
        for (const name of NAMESPACES) {
          for (const node of globalCalls(sourceCode, name))
            context.report({ node, messageId: "notCallable", data: { name } });
        }
      },
    };
  },
});
