import * as z from "zod/mini";
import type { DoWhileStatement, ForStatement, Node, WhileStatement } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { contains } from "../../helpers/text/ranges.js";
import { enclosingLoop } from "../../helpers/syntax/statements.js";
import { abstractValueOf } from "../../helpers/values/evaluation.js";
import { isSwitch } from "../../helpers/values/switches.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a condition that is always true or always false",
      why: "Such a condition is a mistake or is left over from debugging, and one of the branches never runs.",
      bad: ["if (ready || true) start();", { code: "while (true) poll();", options: [{ checkLoops: "all" }] }],
      good: ["if (ready) start();", "while (true) poll();"],
      recommended: true,
    },
    schema: z.tuple([
      z.strictObject({
        allowSwitches: z
          .boolean()
          .check(
            z.describe(
              "Whether `true` or `false` may be written out to turn code on or off, as in `false && isReady`.",
            ),
          ),
        checkLoops: z
          .literal(["all", "allExceptWhileTrue", "none", true, false])
          .check(
            z.describe(
              "Which loops to check. `all` or `true` checks every loop, `allExceptWhileTrue` allows `while (true)`, and `none` or `false` checks no loops.",
            ),
          ),
      }),
    ]),
    defaultOptions: [{ checkLoops: "allExceptWhileTrue", allowSwitches: false }],
    messages: { constant: "This condition always gives the same result." },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ checkLoops, allowSwitches }] = context.options;
    // A generator's caller decides when an endless loop that yields is over.
    const yielding = new Set<Node>();

    function check({ test }: { test: Node | null }): void {
      if (test && abstractValueOf(sourceCode, test).isFixedAsBoolean && !(allowSwitches && isSwitch(test)))
        context.report({ node: test, messageId: "constant" });
    }

    function checkLoop(node: WhileStatement | DoWhileStatement | ForStatement): void {
      if (checkLoops === "none" || checkLoops === false || yielding.has(node)) return;
      const isWhileTrue = node.type === "WhileStatement" && node.test.type === "Literal" && node.test.value === true;
      if (!isWhileTrue || checkLoops !== "allExceptWhileTrue") check(node);
    }

    return {
      IfStatement: check,
      ConditionalExpression: check,
      "WhileStatement:exit": checkLoop,
      "DoWhileStatement:exit": checkLoop,
      "ForStatement:exit": checkLoop,
      YieldExpression(node) {
        for (let loop = enclosingLoop(node); loop; loop = enclosingLoop(loop)) {
          if (!(loop.type === "ForStatement" && loop.init && contains(loop.init, node))) yielding.add(loop);
        }
      },
    };
  },
});
