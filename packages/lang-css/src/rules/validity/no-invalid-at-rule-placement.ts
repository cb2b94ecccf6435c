import { defineRule } from "../../define-rule.js";
import { isProcessed } from "../../facts/conventions.js";
import type { Statement } from "../../syntax/ast.js";

/** The parts of a style sheet, in their order. */
const IMPORTS = 0;
const NAMESPACES = 1;
const RULES = 2;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require `@charset`, `@import` and `@namespace` to stand at the top, in this order",
      why: "A browser ignores these rules anywhere else.",
      bad: ['p { margin: 0; }\n@import "print.css";', '/* Theme */\n@charset "utf-8";'],
      good: ['@charset "utf-8";\n@layer reset;\n@import "print.css";\np { margin: 0; }'],
      recommended: true,
    },
    messages: {
      charset:
        "A browser looks for `@charset` only in the first bytes of a file. Let nothing precede it, not even a space.",
      import:
        "A browser will not load this file. Move the `@import` up, out of any block and above the styles and namespaces.",
      namespace: "A browser ignores this `@namespace`. Move it out of any block, between the imports and the styles.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const { cssConventions, cssContext = "stylesheet" } = context.languageOptions;
    // A library puts a fragment into a style sheet of its own making.
    if (cssContext !== "stylesheet") return {};

    const late = new Set<Statement>();
    return {
      StyleSheet({ children }) {
        let reached = IMPORTS;
        for (const statement of children) {
          const part = partOf(statement);
          if (part === undefined) continue;
          if (part < reached && part !== RULES) late.add(statement);
          reached = Math.max(reached, part);
        }
      },
      Atrule(node) {
        const { name } = node;
        if (name === "charset" && node.range[0] > 0) context.report({ node, messageId: name });
        if (name !== "import" && name !== "namespace") return;
        if (node.parent?.type === "StyleSheet" && !late.has(node)) return;
        // Tailwind and other tools put the imported text in the place of the rule.
        if (name === "import" && cssConventions && sourceCode.memo(isProcessed)) return;
        context.report({ node, messageId: name });
      },
    };
  },
});

/** Undefined for a statement that may stand before any part. */
function partOf(statement: Statement): number | undefined {
  if (statement.type === "Raw" || statement.type === "Declaration") return undefined;
  if (statement.type !== "Atrule") return RULES;
  if (statement.name === "charset" || (statement.name === "layer" && !statement.block)) return undefined;
  if (statement.name === "import") return IMPORTS;
  return statement.name === "namespace" ? NAMESPACES : RULES;
}
