import { defineRule } from "../../define-rule.js";
import { regexesOf } from "../../helpers/regex/regexes.js";

const LAST_CONTROL_CHARACTER = 0x1f;

/**
 * An escape, or a character below the space. Of the escapes, only those by number are captured: `\t` and `\cI` name
 * the character, so it is meant.
 */
const SPELLING =
  /\\(?:x(?<byte>\p{AHex}{2})|u(?<unit>\p{AHex}{4})|u\{(?<point>\p{AHex}+)\}|.)|(?<bare>[^ -\u{10ffff}])/gsu;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow control characters in a regular expression",
      why: "Text rarely contains U+0000 to U+001F, so one of them in a pattern is usually a mistyped escape.",
      bad: ["/\\x1f/;", 'new RegExp("\\b");'],
      good: ["/\\x20\\t\\n/;", 'new RegExp("\\\\b");'],
      recommended: true,
    },
    messages: { control: "This pattern matches control characters: {{list}}." },
  },
  create(context) {
    return {
      Program() {
        for (const regex of regexesOf(context.sourceCode)) {
          const codes = regex.isPlain ? controlCodesIn(regex.pattern, regex.flags ?? "") : [];
          if (codes.length === 0) continue;
          const list = codes.map((code) => `U+${code.toString(16).toUpperCase().padStart(4, "0")}`).join(", ");
          context.report({ node: regex.patternNode, messageId: "control", data: { list } });
        }
      },
    };
  },
});

/** These spellings mean the same in every part of a pattern, so it need not be parsed, nor even be valid. */
function controlCodesIn(pattern: string, flags: string): number[] {
  const codes = Array.from(pattern.matchAll(SPELLING), ({ groups = {} }) => {
    const digits = groups.byte ?? groups.unit ?? (/[uv]/.test(flags) ? groups.point : undefined);
    return digits ? parseInt(digits, 16) : (groups.bare?.charCodeAt(0) ?? Infinity);
  });
  return [...new Set(codes)].filter((code) => code <= LAST_CONTROL_CHARACTER);
}
