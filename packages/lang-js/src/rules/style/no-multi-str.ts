import { defineRule } from "../../define-rule.js";
import { LINE_BREAK } from "../../helpers/text/lines.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow continuing a string on the next line with a backslash",
      why: "A backslash at the end of a line is easy to miss, and the next line's indentation becomes part of the string.",
      bad: ['const text = "one \\\n  two";'],
      good: ['const text = "one " +\n  "two";'],
    },
    messages: { continued: "This string continues on the next line. Use a template literal, or join several strings." },
  },
  create(context) {
    return {
      Literal(node) {
        if (typeof node.value === "string" && LINE_BREAK.test(node.raw) && !node.parent.type.startsWith("JSX"))
          context.report({ node, messageId: "continued" });
      },
    };
  },
});
