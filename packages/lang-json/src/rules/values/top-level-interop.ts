import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a file that holds only a string, a number, a boolean or `null`",
      why: "Parsers that follow the first JSON specification, RFC 4627, reject any other document.",
      bad: ['"ready"', "42", "null"],
      good: ['{ "status": "ready" }', "[42]"],
    },
    messages: { bare: "Older parsers reject a top-level {{type}}. Wrap it in an object or an array." },
  },
  create(context) {
    return {
      document({ children: [value] }) {
        if (!value || value.type === "object" || value.type === "array") return;
        context.report({ node: value, messageId: "bare", data: { type: value.type } });
      },
    };
  },
});
