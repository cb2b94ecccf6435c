import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `default` to be the last clause of a `switch`",
      why: "Readers look for it at the end, and elsewhere it can fall through into a case.",
      bad: ["switch (key) { default: ignore(); break; case 1: open(); }"],
      good: ["switch (key) { case 1: open(); break; default: ignore(); }"],
    },
    messages: { notLast: "Move the `default` clause to the end of the `switch`." },
  },
  create(context) {
    return {
      SwitchStatement({ cases }) {
        const fallback = cases.find((clause) => !clause.test);
        if (fallback && fallback !== cases.at(-1)) context.report({ node: fallback, messageId: "notLast" });
      },
    };
  },
});
