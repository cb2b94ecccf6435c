import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { keyOf, type ObjectNode } from "../../syntax/ast.js";

const NON_ASCII = /[\u0080-\uffff]/g;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require keys to be in one Unicode normalization form",
      why: "Two keys can look the same but have different code points. A program that looks up one then does not find the other.",
      bad: ['{ "cafe\\u0301": 1 }', { code: '{ "caf\\u00e9": 1 }', options: [{ form: "NFD" }] }],
      good: ['{ "caf\\u00e9": 1 }'],
      recommended: true,
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        form: z
          .enum(["NFC", "NFD", "NFKC", "NFKD"])
          .check(
            z.describe(
              "The form to require. `NFC` writes `é` as one code point, and `NFD` as a letter and an accent. `NFKC` and `NFKD` do the same, and also replace variants such as ligatures by plain characters.",
            ),
          ),
      }),
    ]),
    defaultOptions: [{ form: "NFC" }],
    messages: {
      unnormalized: "The key `{{key}}` is not in the Unicode normalization form {{form}}.",
      normalize: "Normalize the key. Code that looks it up must use the same form.",
    },
  },
  create(context) {
    const [{ form }] = context.options;
    return {
      object(node) {
        let shared: Set<string> | undefined;
        for (const property of node.children) {
          const key = keyOf(property);
          const normalized = key.value.normalize(form);
          if (normalized === key.value) continue;

          const written = context.sourceCode.getText(key);
          // To make two keys equal would lose one of their values.
          const isFree = !(shared ??= sharedKeysOf(node, form)).has(normalized);
          context.report({
            node: key,
            messageId: "unnormalized",
            data: { key: written, form },
            suggest: isFree
              ? [{ messageId: "normalize", fix: (fixer) => fixer.replaceText(key, quoteLike(written, normalized)) }]
              : [],
          });
        }
      },
    };
  },
});

/** The keys that an object has more than once when all are normalized. */
function sharedKeysOf(object: ObjectNode, form: string): Set<string> {
  const seen = new Set<string>();
  const shared = new Set<string>();
  for (const property of object.children) {
    const key = keyOf(property).value.normalize(form);
    (seen.has(key) ? shared : seen).add(key);
  }
  return shared;
}

/** A key that was written in ASCII, with escapes, stays so. */
function quoteLike(written: string, value: string): string {
  const quoted = JSON.stringify(value);
  if (written.search(NON_ASCII) !== -1) return quoted;
  return quoted.replace(NON_ASCII, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
