import type { Fix } from "@polyglint/core";
import { defineRule } from "../../define-rule.js";
import { codeUnitRanges } from "../../helpers/text/string-offsets.js";

/** A place in a string, and a way to spell what is there. */
type Unit = Fix;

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
    messages: { legacyEscape: "`\\{{digit}}` is not a proper escape.", replace: "Write `{{text}}`." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      Literal({ value, raw, range: [start] }) {
        if (typeof value !== "string" || !LEGACY_ESCAPE.test(raw)) return;
        const units = codeUnitRanges(raw, start).map((range): Unit => ({
          range,
          text: sourceCode.text.slice(...range),
        }));
        for (const [index, unit] of units.entries()) {
          if (!LEGACY_ESCAPE.test(unit.text)) continue;
          const digit: Unit = { ...unit, text: unit.text.slice(1) };
          // The author meant either the digit alone, or a backslash as well.
          const edits = [...spellingsAfter(units[index - 1], digit), { ...unit, text: `\\${unit.text}` }];
          context.report({
            range: unit.range,
            messageId: "legacyEscape",
            data: { digit: digit.text },
            suggest: edits.map((edit) => ({ messageId: "replace", data: { text: edit.text }, fix: () => edit })),
          });
        }
      },
    };
  },
});

/** A digit right after `\0` would make an octal escape of it, so one of the two must then go by its number. */
function spellingsAfter(previous: Unit | undefined, digit: Unit): Unit[] {
  if (previous?.text !== "\\0" || previous.range[1] !== digit.range[0]) return [digit];
  return [
    { range: [previous.range[0], digit.range[1]], text: byNumber("\0") + digit.text },
    { ...digit, text: byNumber(digit.text) },
  ];
}

function byNumber(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
