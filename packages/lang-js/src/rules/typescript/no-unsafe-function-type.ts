import { defineRule } from "../../define-rule.js";
import { onGlobalTypes } from "./global-types.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow the type `Function`",
      why: "It takes any arguments and returns `any`, and classes belong to it although calling one throws.",
      bad: ["let callback: Function;"],
      good: ["let callback: () => void;"],
      recommended: true,
    },
    messages: { unsafe: 'Calls of a "Function" are not checked. Write out its parameters and return type.' },
  },
  create(context) {
    return onGlobalTypes(context.sourceCode, "Function", (node) => context.report({ node, messageId: "unsafe" }));
  },
});
