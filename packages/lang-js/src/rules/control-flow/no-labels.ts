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
      why: "Jumps to labels are rare and hard to follow; a function with an early return says the same.",
      bad: ["search: for (const row of rows) { break search; }"],
      good: [
        "for (const row of rows) { break; }",
        { code: "search: while (more) { break search; }", options: [{ allowLoop: true }] },
      ],
    },
    schema: z.tuple([z.strictObject({ allowLoop: z.boolean(), allowSwitch: z.boolean() })]),
    defaultOptions: [{ allowLoop: false, allowSwitch: false }],
    messages: { label: "This statement may not have a label.", jump: "This jump may not name a label." },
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
