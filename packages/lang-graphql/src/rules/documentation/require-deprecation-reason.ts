import { Kind } from "graphql";
import { defineRule } from "../../define-rule.js";
import { argumentOf, headOf, isIncomplete } from "../../syntax/nodes.js";
import { describe } from "../wording.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a reason on `@deprecated`",
      why: "Clients need to know what to use instead.",
      bad: ["type User { login: String @deprecated }"],
      good: ['type User { login: String @deprecated(reason: "Use name.") }'],
    },
    messages: { missing: "Add a `reason` that says why the {{what}} is deprecated." },
  },
  create(context) {
    return {
      Directive(node) {
        if (node.name.value !== "deprecated" || isIncomplete(node)) return;
        const reason = argumentOf(node, "reason");
        if (reason && (reason.kind !== Kind.STRING || reason.value.trim() !== "")) return;
        context.report({ range: headOf(node), messageId: "missing", data: { what: describe(node.parent) } });
      },
    };
  },
});
