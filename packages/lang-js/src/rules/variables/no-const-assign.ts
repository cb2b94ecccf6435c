import { defineRule } from "../../define-rule.js";
import { reportReassignments } from "./reassigned.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow assigning to a `const` or `using` variable",
      why: "The assignment throws a `TypeError`.",
      bad: ["const total = 0; total += 1;"],
      good: ["let total = 0; total += 1;"],
      recommended: true,
    },
    messages: { reassigned: "`{{name}}` is a constant, so assigning to it throws." },
  },
  create(context) {
    return {
      VariableDeclaration(node) {
        if (node.kind !== "let" && node.kind !== "var") reportReassignments(context, node);
      },
      MatchBindingPattern(node) {
        if (node.kind === "const") reportReassignments(context, node);
      },
    };
  },
});
