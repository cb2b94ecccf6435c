import type { Selector } from "postcss-selector-parser";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { type Node, parentOf } from "../../syntax/nodes.js";
import { selectorsOf } from "../../syntax/selectors.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Limit how many elements a selector passes through, with the rules around it",
      why: "A long chain breaks when any level of the markup changes.",
      bad: [".a .b > .c .d { top: 0; }", ".a .b { .c .d { top: 0; } }"],
      good: [".a .b { &:hover > .c { top: 0; } }"],
    },
    schema: z.tuple([z.strictObject({ max: z.int().check(z.minimum(1)) })]),
    defaultOptions: [{ max: 3 }],
    messages: { deep: "This selector is {{depth}} levels deep. The limit is {{max}}." },
  },
  create(context) {
    const [{ max }] = context.options;
    const depths = new Map<Node, number>();

    function depthAround(node: Node): number {
      const parent = parentOf(node);
      if (!parent || (parent.type === "atrule" && parent.name === "at-root")) return 0;
      return depths.get(parent) ?? depthAround(parent);
    }

    return {
      Rule(node) {
        const { selectors, rangeOf } = selectorsOf(node, context.sourceCode.parserServices);
        const around = depthAround(node);
        for (const selector of selectors) {
          const depth = depthOf(selector, around);
          depths.set(node, Math.max(depth, depths.get(node) ?? 0));
          if (depth > max && depth > around)
            context.report({ range: rangeOf(selector), messageId: "deep", data: { depth, max } });
        }
      },
    };
  },
});

/** `&` stands for the selector around. Without one, that selector comes first. */
function depthOf(selector: Selector, around: number): number {
  const { nodes } = selector;
  const compounds = nodes.filter(
    ({ type }, index) => type !== "combinator" && (nodes[index - 1]?.type ?? "combinator") === "combinator",
  );
  const ampersands = nodes.filter(({ type }) => type === "nesting").length;
  return compounds.length + (ampersands > 0 ? ampersands * Math.max(around - 1, 0) : around);
}
