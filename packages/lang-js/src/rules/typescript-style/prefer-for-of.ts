import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isChanged } from "../../helpers/syntax/assignments.js";
import { memberNamed } from "../../helpers/syntax/members.js";
import { rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { contains, type Ranged } from "../../helpers/text/ranges.js";

/** The phrases that a plain walk through a list is made of. `#` stands for the counter, and `@` for the list. */
const PHRASES = {
  start: ["#=0", "#:number=0"],
  test: ["#<@.length"],
  step: ["#++", "++#", "#+=1", "#=#+1", "#=1+#"],
  element: ["@[#]", "@?.[#]"],
};

type Phrase = keyof typeof PHRASES;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `for…of` where a loop uses its index only to read the element",
      why: "It is shorter, and has no index to get wrong.",
      bad: ["for (let i = 0; i < rows.length; i++) print(rows[i]);"],
      good: ["for (const row of rows) print(row);", "for (let i = 0; i < rows.length; i++) print(i, rows[i]);"],
    },
    messages: { indexed: "This loop uses `{{index}}` only to read the element. Use `for…of`." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      ForStatement(node) {
        const { init, test, update, body } = node;
        const list = test && "right" in test ? memberNamed(test.right, "length")?.object : undefined;
        if (init?.type !== "VariableDeclaration" || !test || !update || !list) return;
        const [counter] = sourceCode.getDeclaredVariables(init);
        if (!counter) return;

        const uses = counter.references.flatMap(({ identifier }) =>
          contains(body, identifier) ? identifier.parent : [],
        );
        const parts: [Phrase, AST.Node[]][] = [
          ["start", init.declarations],
          ["test", [test]],
          ["step", [update]],
          ["element", uses],
        ];
        const says = phraseTest(sourceCode, counter.name, list);
        if (!parts.every(([phrase, nodes]) => nodes.every((part) => says(part, phrase)))) return;
        // An object that indexes itself is often not iterable, or is in the middle of defining how.
        if (uses.some((use) => isChanged(use) || list.type === "ThisExpression")) return;
        context.report({ node, messageId: "indexed", data: { index: counter.name } });
      },
    };
  },
});

/** Makes the test of whether a node is a phrase about this counter and this list. */
function phraseTest(
  sourceCode: SourceCode,
  counter: string,
  list: AST.Node,
): (node: AST.Node, phrase: Phrase) => boolean {
  const spell = (code: Ranged): string =>
    sourceCode
      .getTokens(code)
      .map(({ value }) => (value === counter ? "#" : value))
      .join("");
  const listText = spell({ range: rangeWithParentheses(sourceCode, list) });
  return (node, phrase) => PHRASES[phrase].map((text) => text.split("@").join(listText)).includes(spell(node));
}
