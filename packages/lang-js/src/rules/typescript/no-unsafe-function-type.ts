import { defineRule } from "../../define-rule.js";
import { onGlobalTypes } from "./global-types.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow the type `Function`",
      why: "A `Function` accepts any arguments and returns `any`. The type also includes classes, which throw when they are called without `new`.",
      bad: ["let callback: Function;"],
      good: ["let callback: () => void;"],
      recommended: true,
    },
    messages: {
      unsafe:
        "Calls of the type `Function` are not checked. Write the parameters and the return type, as in `() => void`.",
    },
  },
  create(context) {
    return onGlobalTypes(context.sourceCode, "Function", (node) => context.report({ node, messageId: "unsafe" }));
  },
});
