import type { Range, SuggestionDescriptor } from "@polyglint/core";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `\\8` and `\\9` in strings",
      why: "They escape nothing, and are syntax errors in strict code.",
      bad: [{ code: 'const code = "\\8";', languageOptions: { sourceType: "script" } }],
      good: ['const code = "8";'],
      recommended: true,
    },
    hasSuggestions: true,
    messages: { legacyEscape: "`\\{{digit}}` is not a proper escape.", replace: "Write `{{text}}`." },
  },
  create(context) {
    function replacement(range: Range, text: string): SuggestionDescriptor<"replace"> {
      return { messageId: "replace", data: { text }, fix: (fixer) => fixer.replaceTextRange(range, text) };
    }

    return {
      Literal(node) {
        if (typeof node.value !== "string" || !node.raw.includes("\\")) return;
        for (const { 0: match, 1: nul, 2: digit, index } of node.raw.matchAll(/(\\0)?\\([89])|\\./gs)) {
          if (!digit) continue;
          const end = node.range[0] + index + match.length;
          const range: Range = [end - 2, end];
          // A bare digit after `\0` would make an octal escape of it.
          const keepValue = nul
            ? [replacement([end - 4, end], `\\u0000${digit}`), replacement(range, `\\u003${digit}`)]
            : [replacement(range, digit)];
          context.report({
            range,
            messageId: "legacyEscape",
            data: { digit },
            suggest: [...keepValue, replacement(range, `\\\\${digit}`)],
          });
        }
      },
    };
  },
});
