import type { Declaration } from "postcss";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { hasBlock, type Node, statementsOf, typeOf } from "../../syntax/nodes.js";
import { propertyName } from "./property-name.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a property that its block already sets",
      why: "Only one of the values applies. `allowFallbacks` permits different values in a row, for older browsers.",
      bad: ["a { color: red; margin: 0; color: blue; }"],
      good: [
        "a { color: red; b { color: blue; } }",
        { code: "a { top: 1vh; top: 1dvh; }", options: [{ allowFallbacks: true }] },
      ],
      recommended: true,
    },
    schema: z.tuple([z.strictObject({ allowFallbacks: z.boolean() })]),
    defaultOptions: [{ allowFallbacks: false }],
    messages: { repeated: '"{{name}}" is already set on line {{line}}.' },
  },
  create(context) {
    const [{ allowFallbacks }] = context.options;
    return {
      "[nodes]"(block: Node) {
        const latest = new Map<string, Declaration>();
        statementsOf(block).forEach((node, index, siblings) => {
          if (node.type !== "decl" || typeOf(node) !== "Declaration" || hasBlock(node)) return;
          const name = propertyName(node);
          const earlier = latest.get(name);
          latest.set(name, node);
          if (!earlier || (allowFallbacks && earlier === siblings[index - 1] && earlier.value !== node.value)) return;
          const line = context.sourceCode.getLineInFile(earlier);
          context.report({ node, messageId: "repeated", data: { name, line } });
        });
      },
    };
  },
});
