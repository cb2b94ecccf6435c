import type { Fix, Fixer } from "@polyglint/core";
import { defineRule } from "../../define-rule.js";
import { withOwnLines } from "../../syntax/removal.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow empty blocks",
      why: "An empty block styles nothing. It is often left over from an edit.",
      bad: ["p {}\nq { color: gray; }", "@layer reset {}"],
      good: ["p { margin: 0; }", "@layer reset;"],
    },
    hasSuggestions: true,
    messages: {
      empty: "This block is empty.",
      remove: "Remove the rule.",
      toStatement: "Declare the layer without a block, which keeps its place in the order of layers.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      Block(node) {
        const { parent: rule } = node;
        if (node.children.length > 0 || !rule) return;
        const layerName = rule.type === "Atrule" && rule.name === "layer" ? rule.prelude : null;
        const fix = (fixer: Fixer): Fix =>
          layerName
            ? fixer.replaceTextRange([layerName.range[1], node.range[1]], ";")
            : fixer.removeRange(withOwnLines(sourceCode.text, rule.range));
        const losesComment = sourceCode.getCommentsInside(rule).length > 0;
        const messageId = layerName ? "toStatement" : "remove";
        context.report({ node, messageId: "empty", suggest: losesComment ? [] : [{ messageId, fix }] });
      },
    };
  },
});
