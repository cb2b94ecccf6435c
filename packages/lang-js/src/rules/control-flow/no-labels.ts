import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isLoop } from "../../helpers/syntax/statements.js";
import { isReactiveStatement, isSvelte } from "../../helpers/scopes/reactivity.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow labels",
      why: "Jumps to labels are rare and hard to follow. A function with an early `return` does the same job.",
      bad: ["search: for (const row of rows) { break search; }"],
      good: [
        "for (const row of rows) { break; }",
        { code: "search: while (more) { break search; }", options: [{ allowLoop: true }] },
      ],
    },
    schema: z.tuple([
      z.strictObject({
        allowLoop: z.boolean().check(z.describe("Whether to allow labels on loops.")),
        allowSwitch: z.boolean().check(z.describe("Whether to allow labels on `switch` statements.")),
      }),
    ]),
    defaultOptions: [{ allowLoop: false, allowSwitch: false }],
    messages: {
      label: "The project does not allow a label on this statement.",
      jump: "The project does not allow `break` or `continue` with this label.",
    },
  },
  create(context) {
    const [{ allowLoop, allowSwitch }] = context.options;
    const open: AST.LabeledStatement[] = [];

    function isAllowed({ body }: AST.LabeledStatement): boolean {
      return isLoop(body) ? allowLoop : allowSwitch && body.type === "SwitchStatement";
    }

    function checkJump(node: AST.BreakStatement | AST.ContinueStatement): void {
      const target = open.findLast(({ label }) => label.name === node.label?.name);
      if (target && !isAllowed(target)) context.report({ node, messageId: "jump" });
    }

    return {
      LabeledStatement(node) {
        open.push(node);
        if (isSvelte(context) && isReactiveStatement(node)) return;
        if (!isAllowed(node)) context.report({ node, messageId: "label" });
      },
      "LabeledStatement:exit"() {
        open.pop();
      },
      BreakStatement: checkJump,
      ContinueStatement: checkJump,
    };
  },
});
