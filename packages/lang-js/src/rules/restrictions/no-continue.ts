import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `continue`",
      why: "A jump from the middle of a loop's body makes it harder to see which statements run.",
      bad: ["for (const job of jobs) { if (job.done) continue; run(job); }"],
      good: ["for (const job of jobs) { if (!job.done) run(job); }"],
    },
    messages: { jump: "Use an `if` statement instead of `continue`." },
  },
  create(context) {
    return { ContinueStatement: (node) => context.report({ node, messageId: "jump" }) };
  },
});
