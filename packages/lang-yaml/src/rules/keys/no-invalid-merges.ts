import { defineRule } from "../../define-rule.js";
import { isMerge, resolve, type SequenceNode, type ValueNode } from "../../syntax/ast.js";
import { hasUnknownTag } from "../../syntax/core-schema.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require the value of `<<` to be a mapping or a sequence of mappings",
      why: "Readers cannot merge anything else. They refuse the file, or keep `<<` as an ordinary key.",
      bad: ["steps: &steps [build, test]\njob:\n  <<: *steps", "job:\n  <<: defaults"],
      good: ["a: &a { x: 1 }\nb: &b { y: 2 }\nboth:\n  <<: [*a, *b]"],
      recommended: true,
    },
    messages: { unmergeable: "`<<` can merge only a mapping or a sequence of mappings, and this is {{found}}." },
  },
  create(context) {
    // Many aliases may name one long sequence.
    const verdicts = new Map<SequenceNode, boolean>();

    function holdsMappings(sequence: SequenceNode): boolean {
      if (!verdicts.has(sequence)) verdicts.set(sequence, sequence.items.every(mayBeMapping));
      return verdicts.get(sequence)!;
    }

    return {
      pair(node) {
        if (!isMerge(node) || mayBeMapping(node.value)) return;
        const merged = resolve(node.value);
        if (merged?.type === "sequence" && holdsMappings(merged)) return;
        const found = merged?.type === "sequence" ? "a sequence with other items" : "a single value";
        context.report({ node, messageId: "unmergeable", data: { found } });
      },
    };
  },
});

function mayBeMapping(value: ValueNode): boolean {
  const node = resolve(value);
  return (
    !node || node.type === "mapping" || hasUnknownTag(node) || (node.type === "scalar" && /<%|\$\{/.test(node.text))
  );
}
