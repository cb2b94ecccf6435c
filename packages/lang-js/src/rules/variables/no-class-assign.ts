import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { reportReassignments } from "./reassigned.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow assigning to the name of a class",
      why: "Code that uses the name expects the class. Inside the class, the assignment throws.",
      bad: ["class Shape {} Shape = null;"],
      good: ["let Shape = class {}; Shape = null;"],
      recommended: true,
    },
    messages: { reassigned: "This assignment overwrites the class `{{name}}`." },
  },
  create(context) {
    const check = (node: Node): void => reportReassignments(context, node);
    return { ClassDeclaration: check, ClassExpression: check };
  },
});
