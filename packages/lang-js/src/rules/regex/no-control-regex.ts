import { defineRule } from "../../define-rule.js";
import { charactersIn } from "../../helpers/regex/regex-syntax.js";
import { regexesOf } from "../../helpers/regex/regexes.js";

const LAST_CONTROL_CHARACTER = 0x1f;
const MAY_HAVE_CONTROL = /\\[xu]|[^ -\uffff]/;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow control characters in a regular expression",
      why: "Text rarely holds U+0000 to U+001F, so one in a pattern is most often a mistyped escape.",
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
          if (!regex.isPlain || !MAY_HAVE_CONTROL.test(regex.pattern)) continue;
          const found = new Set<string>();
          for (const { value, raw } of charactersIn(regex.pattern, regex.flags ?? "")) {
            // Escapes such as `\t` and `\cI` name the character, so it is meant.
            if (value > LAST_CONTROL_CHARACTER || /^\\[^xu]/.test(raw)) continue;
            found.add(`U+${value.toString(16).toUpperCase().padStart(4, "0")}`);
          }
          if (found.size === 0) continue;
          context.report({ node: regex.patternNode, messageId: "control", data: { list: [...found].join(", ") } });
        }
      },
    };
  },
});
