import { defineRule } from "../../define-rule.js";
import { fold } from "../../helpers/values/constant-folding.js";
import { stringValueOf } from "../../helpers/syntax/literals.js";
import { regexesOf } from "../../helpers/regex/regexes.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a name for each capturing group",
      why: "A name says what the group holds, and stays right when another group is added before it.",
      bad: ["const year = /(\\d{4})-\\d\\d/;"],
      good: ["const year = /(?<year>\\d{4})-\\d\\d/;", "const pet = /(?:cat|dog)s/;"],
    },
    hasSuggestions: true,
    messages: {
      unnamed: "The group `{{group}}` has no name. Name it, or make it non-capturing.",
      addName: "Name the group.",
      dropCapture: "Make the group non-capturing.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      Program() {
        for (const regex of regexesOf(sourceCode)) {
          const { node, pattern, patternNode } = regex;
          // A pattern from a variable may serve elsewhere too, so only one that is spelled here counts.
          if (!pattern.includes("(") || (node.type !== "Literal" && !fold(patternNode))) continue;
          const isVerbatim =
            node.type === "Literal" ||
            (stringValueOf(patternNode) !== undefined && !sourceCode.getText(patternNode).includes("\\"));
          regex.visit({
            onCapturingGroupEnter({ name, raw, start }) {
              if (name) return;
              const opener = isVerbatim ? regex.rangeOf({ start, end: start + 1 }) : undefined;
              context.report({
                node,
                messageId: "unnamed",
                data: { group: raw },
                suggest: opener && [
                  {
                    messageId: "addName",
                    fix: (fixer) => fixer.insertTextAfterRange(opener, `?<${freeName(pattern)}>`),
                  },
                  { messageId: "dropCapture", fix: (fixer) => fixer.insertTextAfterRange(opener, "?:") },
                ],
              });
            },
          });
        }
      },
    };
  },
});

function freeName(pattern: string): string {
  const taken = Array.from(pattern.matchAll(/(?<=temp)\d+/g), ([digits]) => Number(digits));
  return `temp${Math.max(0, ...taken) + 1}`;
}
