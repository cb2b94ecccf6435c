import type { Fix, Range } from "@polyglint/core";
import { defineRule } from "../../define-rule.js";
import { hasLegacyEscape } from "../../helpers/syntax/literals.js";
import { codeUnitRanges } from "../../helpers/text/string-offsets.js";

/** One code unit of a string's value, and the source that spells it. */
interface Character {
  value: string;
  range: Range;
}

const LEGACY_ESCAPE = /\\[89]/;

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
    messages: {
      legacyEscape: "`\\{{digit}}` is not a valid escape sequence in strict code.",
      replace: "Write `{{text}}`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      Literal({ value, raw, range: [start] }) {
        if (typeof value !== "string" || !LEGACY_ESCAPE.test(raw)) return;
        const characters = codeUnitRanges(raw, start).map((range, index) => ({ range, value: value.charAt(index) }));
        for (const [index, { range, value: digit }] of characters.entries()) {
          if (!LEGACY_ESCAPE.test(sourceCode.text.slice(...range))) continue;
          const nearby = characters.slice(Math.max(index - 1, 0), index + 1);
          // The author meant either the value that the string has now, or a backslash as well.
          const edits = [...respell(sourceCode.text, nearby), { range, text: `\\\\${digit}` }];
          context.report({
            range,
            messageId: "legacyEscape",
            data: { digit },
            suggest: edits.map((edit) => ({ messageId: "replace", data: { text: edit.text }, fix: () => edit })),
          });
        }
      },
    };
  },
});

/**
 * The simplest edits that write the last of some characters without its backslash, and make no new legacy escape.
 * Any character can be written as `\uXXXX`, which never merges with a neighbour, but that is harder to read.
 */
function respell(source: string, characters: Character[]): Fix[] {
  const [from] = characters[0]!.range;
  const { range, value } = characters.at(-1)!;
  const plain = source.slice(from, range[0]) + value;
  if (hasLegacyEscape(plain) === hasLegacyEscape(plain.slice(0, -1))) return [{ range, text: value }];
  return characters.map(({ range: [start, end], value: encoded }) => ({
    range: [start, range[1]],
    text: `\\u${encoded.charCodeAt(0).toString(16).padStart(4, "0")}${plain.slice(end - from)}`,
  }));
}
