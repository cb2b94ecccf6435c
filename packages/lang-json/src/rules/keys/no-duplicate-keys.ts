import { defineRule } from "../../define-rule.js";
import { keyOf, type StringNode } from "../../syntax/ast.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a key that an object already has",
      why: "Most parsers keep the last value and silently drop the first.",
      bad: ['{ "port": 80, "port": 443 }', '{ "id": 1, "\\u0069d": 2 }'],
      good: ['{ "port": 443 }', '{ "port": 443, "proxy": { "port": 80 } }', '{ "__proto__": 1, "constructor": 2 }'],
      recommended: true,
    },
    messages: { repeated: "The key `{{key}}` is already set on line {{line}}." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      object(node) {
        if (node.children.length < 2) return;
        const firstUse = new Map<string, StringNode>();
        for (const property of node.children) {
          const key = keyOf(property);
          const first = firstUse.get(key.value);
          if (!first) {
            firstUse.set(key.value, key);
            continue;
          }
          const data = { key: sourceCode.getText(key), line: sourceCode.getLineInFile(first) };
          context.report({ node: key, messageId: "repeated", data });
        }
      },
    };
  },
});
