import { defineRule } from "../../define-rule.js";
import { reportReassignments } from "./reassigned.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow assigning to the parameter of a `catch`",
      why: "After the assignment, the code has no way to get the error that was caught.",
      bad: ["try { run(); } catch (error) { error = null; }"],
      good: ["try { run(); } catch (error) { const reason = error.message; }"],
      recommended: true,
    },
    messages: { reassigned: "Assigning to `{{name}}` loses the caught error." },
  },
  create(context) {
    return { CatchClause: (node) => reportReassignments(context, node) };
  },
});
