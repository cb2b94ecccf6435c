import type { FunctionNode } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { reportReassignments } from "./reassigned.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow assigning to the name of a function",
      why: "Callers expect the function that the name was declared with.",
      bad: ["function load() {} load = null;"],
      good: ["let load = function () {}; load = null;"],
      recommended: true,
    },
    messages: { reassigned: "This assignment overwrites the function `{{name}}`." },
  },
  create(context) {
    function check(node: FunctionNode): void {
      if (node.id) reportReassignments(context, node, "FunctionName");
    }
    return { FunctionDeclaration: check, FunctionExpression: check };
  },
});
