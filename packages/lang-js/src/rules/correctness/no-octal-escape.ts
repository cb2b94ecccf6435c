import { defineRule } from "../../define-rule.js";

/** `\0` is the standard way to write NUL, unless a digit follows. */
const OCTAL_ESCAPE = /\\(?!0(?!\d))(?:[0-3][0-7]{0,2}|[4-7][0-7]?)/;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow octal escapes in strings",
      why: "They are deprecated, and a syntax error in strict code and templates.",
      bad: ['var reset = "\\033[0m";'],
      good: ['var reset = "\\x1b[0m";', 'var paths = output.split("\\0");'],
    },
    messages: { octal: "`{{escape}}` is a deprecated octal escape. Use a `\\x` or `\\u` escape instead." },
  },
  create(context) {
    return {
      Literal(node) {
        if (typeof node.value !== "string" || !node.raw.includes("\\")) return;
        const escape = OCTAL_ESCAPE.exec(node.raw.replaceAll("\\\\", "_"))?.[0];
        if (escape) context.report({ node, messageId: "octal", data: { escape } });
      },
    };
  },
});
