import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { descend, type Heading } from "../../syntax/ast.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow headings with the same text",
      why: "A repeated heading gets a numbered anchor, so links to it break when the sections move.",
      bad: ["## Install\n\n## Install"],
      good: [
        "## Install\n\n## Upgrade",
        { code: "## 2.0\n\n### Fixes\n\n## 1.0\n\n### Fixes", options: [{ checkSiblingsOnly: true }] },
      ],
    },
    schema: z.tuple([
      z.strictObject({
        checkSiblingsOnly: z
          .boolean()
          .check(z.describe("Whether to compare only the headings of one level in one section.")),
      }),
    ]),
    defaultOptions: [{ checkSiblingsOnly: false }],
    messages: { duplicate: "The heading on line {{line}} has the same text." },
  },
  create(context) {
    const [{ checkSiblingsOnly }] = context.options;
    const seenByLevel: Map<string, Heading>[] = [];
    return {
      heading(node) {
        const level = checkSiblingsOnly ? node.depth : 0;
        // A heading ends the sections below its level.
        seenByLevel.length = level + 1;
        const seen = (seenByLevel[level] ??= new Map());
        const content = contentOf(node);
        const first = seen.get(content);
        if (first)
          context.report({ node, messageId: "duplicate", data: { line: context.sourceCode.getLineInFile(first) } });
        else seen.set(content, node);
      },
    };
  },
});

/** Equal for headings that look the same, however their markup is spelled. */
function contentOf(heading: Heading): string {
  const parts = [...descend(heading)].map((node) => [
    node.type,
    "value" in node ? node.value : "alt" in node ? node.alt : "",
  ]);
  return parts.join("\0").replace(/\r\n?/g, "\n");
}
