import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isChanged } from "../../helpers/syntax/assignments.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { contains } from "../../helpers/text/ranges.js";
import { haveSameTokens } from "../../helpers/text/same-tokens.js";

/** The ways to add one to a counter, which is `#` here. */
const STEPS = ["#++", "++#", "#+=1", "#=#+1", "#=1+#"];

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
        const loop = countingLoop(sourceCode, node);
        if (!loop) return;
        const { counter, list } = loop;
        const { name, references } = sourceCode.getDeclaredVariables(counter)[0]!;
        const readsElement = (use: AST.Node, access = use.parent): boolean =>
          access?.type === "MemberExpression" &&
          access.property === use &&
          // An object that indexes itself is often not iterable, or is in the middle of defining how.
          access.object.type !== "ThisExpression" &&
          haveSameTokens(sourceCode, access.object, list) &&
          !isChanged(access);
        if (references.every(({ identifier }) => !contains(node.body, identifier) || readsElement(identifier))) {
          context.report({ node, messageId: "indexed", data: { index: name } });
        }
      },
    };
  },
});

/** The parts of `for (let counter = 0; counter < list.length; counter++)`. */
function countingLoop(
  sourceCode: SourceCode,
  { init, test, update }: AST.ForStatement,
): { counter: AST.VariableDeclarator; list: AST.Node } | undefined {
  if (init?.type !== "VariableDeclaration" || test?.type !== "BinaryExpression" || !update) return undefined;
  const [counter, another] = init.declarations;
  if (another || counter?.id.type !== "Identifier" || counter.init?.type !== "Literal" || counter.init.value !== 0)
    return undefined;
  const { name } = counter.id;
  const { left, operator, right } = test;
  if (!isIdentifierNamed(left, name) || operator !== "<") return undefined;
  if (right.type !== "MemberExpression" || right.computed || !isIdentifierNamed(right.property, "length"))
    return undefined;
  const step = sourceCode.getTokens(update).map(({ value }) => (value === name ? "#" : value));
  return STEPS.includes(step.join("")) ? { counter, list: right.object } : undefined;
}
