import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require or disallow a line break at the end of a file",
      why: "Without a final line break, adding a line also changes the previous line in a diff, and joining two files merges two lines.",
      bad: ["start();", { code: "start();\n", options: ["never"] }],
      good: ["start();\n"],
    },
    fixable: "whitespace",
    schema: z.tuple([
      z
        .enum(["always", "never", "unix", "windows"])
        .check(
          z.describe(
            "`always` requires the line break, and `never` disallows it. `unix` and `windows` are like `always`, but their fix adds `\\n` or `\\r\\n`.",
          ),
        ),
    ]),
    defaultOptions: ["always"],
    messages: { missing: "End the file with a line break.", unwanted: "Remove the line break at the end of the file." },
  },
  create(context) {
    const { sourceCode } = context;
    const { text } = sourceCode;
    const [mode] = context.options;
    return {
      Program() {
        // A region ends where its host says, such as at `</script>`.
        if (text === "" || context.embedding) return;
        const end = text.length;
        const isEnded = text.endsWith("\n") || (text.endsWith("\r") && sourceCode.lineEnd === "\r");
        if (mode !== "never" && !isEnded) {
          const lineEnd = mode === "always" ? sourceCode.lineEnd : mode === "unix" ? "\n" : "\r\n";
          context.report({
            loc: sourceCode.getLocFromIndex(end),
            messageId: "missing",
            fix: () => ({ range: [end, end], text: lineEnd }),
          });
        } else if (mode === "never" && isEnded) {
          let start = end;
          while (text[start - 1] === "\n" || text[start - 1] === "\r") start--;
          context.report({
            range: [end - (text.endsWith("\r\n") ? 2 : 1), end],
            messageId: "unwanted",
            fix: (fixer) => fixer.removeRange([start, end]),
          });
        }
      },
    };
  },
});
