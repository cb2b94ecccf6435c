import { defineRule } from "../../define-rule.js";
import { findVariable } from "../../helpers/scopes/variables.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a label that has the name of a variable in scope",
      why: "One name for two unrelated things misleads the reader.",
      bad: ["const rows = load();\nrows: for (const row of rows) break rows;"],
      good: ["const rows = load();\nsearch: for (const row of rows) break search;"],
    },
    messages: { clash: "The label `{{name}}` is also the name of a variable." },
  },
  create(context) {
    return {
      LabeledStatement(node) {
        const { name } = node.label;
        if (findVariable(context.sourceCode.getScope(node), name))
          context.report({ node, messageId: "clash", data: { name } });
      },
    };
  },
});
