import type { Rule } from "postcss";
import { defineRule } from "../../define-rule.js";
import { type Node, statementsOf, typeOf } from "../../syntax/nodes.js";
import { selectorsOf, UNKNOWN } from "../../syntax/selectors.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow two rules with the same selectors in one block",
      why: "Whoever finds one of them takes it for all the styles of those elements.",
      bad: [".a, .b { top: 0; }\n.b, .a { left: 0; }"],
      good: [".a { top: 0; }\n@media print { .a { top: 1px; } }"],
    },
    messages: { repeated: "The rule on line {{line}} has the same selector. Merge the two." },
  },
  create(context) {
    const { sourceCode } = context;

    /** The same for lists that differ only in order and spacing. */
    function identityOf(rule: Rule): string | undefined {
      const texts = selectorsOf(rule, sourceCode.parserServices).selectors.map(({ nodes }) =>
        nodes.map((part) => String(part).trim() || " ").join(""),
      );
      return texts.length === 0 || texts.some((text) => text.includes(UNKNOWN)) ? undefined : texts.sort().join();
    }

    return {
      "[nodes]"(block: Node) {
        const first = new Map<string, Rule>();
        for (const node of statementsOf(block)) {
          if (node.type !== "rule" || typeOf(node) !== "Rule") continue;
          const identity = identityOf(node);
          if (identity === undefined) continue;
          const earlier = first.get(identity);
          if (!earlier) first.set(identity, node);
          else context.report({ node, messageId: "repeated", data: { line: sourceCode.getLineInFile(earlier) } });
        }
      },
    };
  },
});
