import type { FunctionNode } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { parametersStart } from "../../helpers/functions/functions.js";
import { previousTokenEnd } from "../../helpers/text/scan.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow two parameters with the same name",
      why: "The later parameter hides the earlier one, so the function cannot use the earlier argument.",
      bad: [{ code: "function add(a, a) {}", languageOptions: { sourceType: "script" } }],
      good: ["function add(a, b) {}"],
      recommended: true,
    },
    messages: { repeated: "More than one parameter is named `{{name}}`." },
  },
  create(context) {
    const { sourceCode } = context;
    function check(node: FunctionNode): void {
      if (node.params.length === 0) return;
      for (const { name, defs } of sourceCode.getDeclaredVariables(node)) {
        if (defs.length < 2 || defs.filter((def) => def.type === "Parameter").length < 2) continue;
        const end = previousTokenEnd(sourceCode, node.body.range[0]);
        context.report({ range: [parametersStart(sourceCode, node), end], messageId: "repeated", data: { name } });
      }
    }
    return { FunctionDeclaration: check, FunctionExpression: check };
  },
});
