import { defineRule } from "../../define-rule.js";
import { CodeIds } from "../../helpers/syntax/code-ids.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a `case` that repeats an earlier one",
      why: "The earlier case always matches first, so the later one never does.",
      bad: ['switch (key) { case "up": rise(); break; case "up": fall(); }'],
      good: ['switch (key) { case "up": rise(); break; case "down": fall(); }'],
      recommended: true,
    },
    messages: { repeated: "An earlier case has the same test, so this one never matches." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      SwitchStatement({ cases }) {
        const ids = new CodeIds(sourceCode);
        const seen = new Set<number>();
        for (const node of cases) {
          if (!node.test) continue;
          const id = ids.idOf(node.test);
          if (seen.has(id)) context.report({ node, messageId: "repeated" });
          seen.add(id);
        }
      },
    };
  },
});
