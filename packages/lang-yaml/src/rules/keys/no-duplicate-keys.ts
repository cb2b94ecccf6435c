import { defineRule } from "../../define-rule.js";
import { isMerge, resolve, type ValueNode } from "../../syntax/ast.js";
import { hasUnknownTag } from "../../syntax/core-schema.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a key that a mapping already has",
      why: "YAML forbids it. Some readers refuse the file, and the others keep the last value and drop the first.",
      bad: ["port: 80\nport: 443", "port: 80\n'port': 443", "3.1: old\n3.10: new"],
      good: ["port: 443\nproxy:\n  port: 80", "base: &base { port: 80 }\nweb:\n  <<: *base\n  port: 443"],
      recommended: true,
    },
    messages: { repeated: "The key `{{key}}` is already set on line {{line}}." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      mapping({ pairs }) {
        if (pairs.length < 2) return;
        const firstUse = new Map<unknown, ValueNode>();
        for (const pair of pairs) {
          // A reader that accepts several merges applies them all, so nothing is lost.
          if (isMerge(pair)) continue;
          const { key } = pair;
          const identity = identityOf(key);
          const first = firstUse.get(identity);
          if (!first) firstUse.set(identity, key);
          else {
            const data = {
              key: key.type === "scalar" ? key.text : sourceCode.getText(key),
              line: sourceCode.getLineInFile(first),
            };
            context.report({ node: key, messageId: "repeated", data });
          }
        }
      },
    };
  },
});

/** Equal keys have the same identity. A key whose value is unknown, or that is a collection, equals only its aliases. */
function identityOf(key: ValueNode): unknown {
  const node = resolve(key);
  if (node?.type !== "scalar" || hasUnknownTag(node)) return node ?? key;
  const { value, text } = node;
  // Azure Pipelines and ERB replace such a key before the file is read. `${{ else }}` may stand many times.
  if (text.startsWith("${{") || text.includes("<%")) return node;
  // Long ids differ in digits that a number does not keep.
  return typeof value === "number" && !Number.isSafeInteger(value) && /^\d+$/.test(text) ? BigInt(text) : value;
}
