import { defineRule } from "../../define-rule.js";
import { regexesOf } from "../../helpers/regex/regexes.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow empty character classes in a regular expression literal",
      why: "`[]` matches nothing, so the part of the pattern around it never matches either.",
      bad: ["/^items[]/;"],
      good: ["/^items\\[\\]/;", "/^items[^]/;"],
      recommended: true,
    },
    messages: { empty: "The empty character class `[]` never matches. To match brackets, write `\\[\\]`." },
  },
  create(context) {
    return {
      Program() {
        for (const regex of regexesOf(context.sourceCode)) {
          if (regex.node.type !== "Literal" || !regex.pattern.includes("[]")) continue;
          regex.visit({
            onCharacterClassEnter({ negate, elements }) {
              if (!negate && elements.length === 0) context.report({ node: regex.node, messageId: "empty" });
            },
          });
        }
      },
    };
  },
});
