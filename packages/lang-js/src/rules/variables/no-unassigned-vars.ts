import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow reading a variable that is never assigned",
      why: "Such a variable is always `undefined`, so an assignment is probably missing.",
      bad: ["let status; report(status);"],
      good: ["let status; status = check(); report(status);"],
      recommended: true,
    },
    messages: { neverAssigned: "`{{name}}` is read but never assigned, so it is always `undefined`." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      VariableDeclarator(node) {
        const { id, init, parent } = node;
        if (init || id.type !== "Identifier" || parent.kind === "const") return;
        const [variable] = sourceCode.getDeclaredVariables(node);
        if (!variable || variable.isAssignedElsewhere) return;
        const { references } = variable;
        if (references.length === 0 || references.some((reference) => reference.isWrite()) || isDeclaredElsewhere(node))
          return;
        context.report({ node, messageId: "neverAssigned", data: { name: id.name } });
      },
    };
  },
});

function isDeclaredElsewhere(declarator: Node): boolean {
  for (let node = declarator.parent; node; node = node.parent) {
    if ((node.type === "VariableDeclaration" || node.type === "TSModuleDeclaration") && node.declare) return true;
  }
  return false;
}
