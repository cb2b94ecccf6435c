import type { Range } from "@polyglint/core";
import type { AssignmentExpression, Node, UpdateExpression } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isIdentifierNamed } from "../../helpers/syntax/names.js";
import { previousTokenEnd } from "../../helpers/text/scan.js";
import { staticValueOf } from "../../helpers/values/static-value.js";

type Step = UpdateExpression | AssignmentExpression;

/** The way that the left operand must move to end the loop. */
const DIRECTIONS = new Map([
  ["<", 1],
  ["<=", 1],
  [">", -1],
  [">=", -1],
]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require a `for` loop's counter to move towards its limit",
      why: "A counter that moves away from the limit makes the loop run for ever, or not at all.",
      bad: ["for (let i = 0; i < 10; i--) {}"],
      good: ["for (let i = 10; i > 0; i -= 2) {}"],
      recommended: true,
    },
    messages: { movesAway: '"{{name}}" moves away from the limit of this loop.' },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      ForStatement(node) {
        const { test, update } = node;
        if (!update || test?.type !== "BinaryExpression") return;
        const towardsLimit = DIRECTIONS.get(test.operator);
        if (!towardsLimit) return;
        for (const counter of [test.left, test.right]) {
          if (counter.type !== "Identifier") continue;
          const [step, another] = stepsOf(update, counter.name);
          const wrongWay = counter === test.left ? -towardsLimit : towardsLimit;
          if (!step || another || directionOf(sourceCode, step) !== wrongWay) continue;
          const range: Range = [node.range[0], previousTokenEnd(sourceCode, node.body.range[0])];
          context.report({ range, messageId: "movesAway", data: { name: counter.name } });
        }
      },
    };
  },
});

function stepsOf(node: Node, counter: string): Step[] {
  if (node.type === "SequenceExpression") return node.expressions.flatMap((part) => stepsOf(part, counter));
  if (node.type === "UpdateExpression") return isIdentifierNamed(node.argument, counter) ? [node] : [];
  return node.type === "AssignmentExpression" && isIdentifierNamed(node.left, counter) ? [node] : [];
}

/** 1 for up, -1 for down, and anything else where it cannot be told. */
function directionOf(sourceCode: SourceCode, step: Step): number {
  if (step.type === "UpdateExpression") return step.operator === "++" ? 1 : -1;
  if (step.operator !== "+=" && step.operator !== "-=") return 0;
  const amount = staticValueOf(sourceCode, step.right)?.value;
  if (typeof amount === "string") return 0;
  return Math.sign(Number(amount)) * (step.operator === "+=" ? 1 : -1);
}
