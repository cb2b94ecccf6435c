import type { AST } from "@eslint-community/regexpp";
import { defineRule } from "../../define-rule.js";
import { isStringLiteral } from "../../helpers/syntax/literals.js";
import { regexesOf, type Regex } from "../../helpers/regex/regexes.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow several spaces in a row in a regular expression",
      why: "Spaces in a row are hard to count. A quantifier such as `{3}` states the number.",
      bad: ["/name:   value/;", 'new RegExp("name:   value");'],
      good: ["/name: {3}value/;"],
      recommended: true,
    },
    fixable: "code",
    messages: { run: "Write these {{count}} spaces as one space followed by `{{quantifier}}`." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      Program() {
        for (const regex of regexesOf(sourceCode)) {
          const source = sourceCode.getText(regex.patternNode);
          if (!source.includes("  ") || !regex.isPlain || (regex.flagsNode && !isStringLiteral(regex.flagsNode)))
            continue;
          const run = firstRunOfSpaces(regex);
          if (!run) continue;
          const quantifier = `{${run.length}}`;
          const surplus = regex.rangeOf({ start: run[0]!.end, end: run.at(-1)!.end })!;
          const hasEscapes = regex.node.type !== "Literal" && source.includes("\\");
          context.report({
            node: regex.node,
            messageId: "run",
            data: { count: run.length, quantifier },
            fix: (fixer) => (hasEscapes ? null : fixer.replaceTextRange(surplus, quantifier)),
          });
        }
      },
    };
  },
});

/** A space in a class or under a quantifier has another parent, and so is part of no run. */
function firstRunOfSpaces(regex: Regex): AST.Character[] | undefined {
  const runs: AST.Character[][] = [];
  regex.visit({
    onCharacterEnter(character) {
      if (character.parent.type !== "Alternative" || !character.raw.endsWith(" ")) return;
      const run = runs.at(-1);
      if (character.raw === " " && run?.at(-1)?.end === character.start) run.push(character);
      else runs.push([character]);
    },
  });
  return runs.find((run) => run.length > 1);
}
