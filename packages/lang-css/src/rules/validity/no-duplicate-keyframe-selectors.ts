import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import type { Component, Keyframe, Statement } from "../../syntax/ast.js";

const ALIASES = new Map([
  ["from", "0%"],
  ["to", "100%"],
]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow two keyframes of one animation at the same point",
      why: "The later keyframe overrides the earlier one. Often a copied percentage was not changed.",
      bad: ["@keyframes grow { from { scale: 0; } 0% { scale: 1; } }"],
      good: [
        "@keyframes grow { from { scale: 0; } to { scale: 1; } }",
        {
          code: "@keyframes grow { 0%, 50% { color: red; } 0% { scale: 0; } }",
          options: [{ allowDistinctProperties: true }],
        },
      ],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        allowDistinctProperties: z
          .boolean()
          .check(z.describe("Whether keyframes may share a point if none overrides a property of another.")),
      }),
    ]),
    defaultOptions: [{ allowDistinctProperties: false }],
    messages: { duplicate: "The animation already has a keyframe at `{{point}}`." },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allowDistinctProperties }] = context.options;

    function normalize(part: Component): string {
      if (part.type === "Percentage") return `${parseFloat(part.value)}%`;
      const text = sourceCode.getText(part).toLowerCase();
      return ALIASES.get(text) ?? text;
    }

    function check({ children }: { children: Statement[] }): void {
      let propertiesAt: Map<string, Set<string>> | undefined;
      for (const keyframe of children) {
        if (keyframe.type !== "Keyframe") continue;
        const own = propertiesOf(keyframe);
        for (const node of keyframe.selectors) {
          const point = node.children.map(normalize).join(" ");
          const earlier = (propertiesAt ??= new Map<string, Set<string>>()).get(point);
          if (earlier && (!allowDistinctProperties || own.some((property) => earlier.has(property)))) {
            context.report({ node, messageId: "duplicate", data: { point } });
          }
          propertiesAt.set(point, new Set([...(earlier ?? []), ...own]));
        }
      }
    }

    return {
      StyleSheet: check,
      Atrule({ block }) {
        if (block) check(block);
      },
    };
  },
});

function propertiesOf({ block }: Keyframe): string[] {
  return block.children.flatMap((child) => (child.type === "Declaration" ? child.property : []));
}
