import type { Range } from "@polyglint/core";
import { defineRule } from "../../define-rule.js";
import { nextTokenStart } from "../../helpers/text/scan.js";
import {
  isInStatementList,
  isStringStatement,
  isTopLevelStatement,
  siblingStatement,
} from "../../helpers/syntax/statements.js";
import { characterAt } from "./gaps.js";
import { replaceBetweenTokens } from "./terminators.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow semicolons that end nothing",
      why: "A stray semicolon makes a reader look for the statement that it ends.",
      bad: ["start();;", "function start() {};", "class Job { run() {}; }"],
      good: ["start();", "while (step());"],
    },
    fixable: "code",
    messages: { stray: "This semicolon ends nothing. Remove it." },
  },
  create(context) {
    const { sourceCode } = context;

    function report(range: Range, isFixable = true): void {
      context.report({
        range,
        messageId: "stray",
        fix: () => (isFixable ? replaceBetweenTokens(sourceCode, range, "") : null),
      });
    }

    function checkFrom(offset: number): void {
      while (sourceCode.text[(offset = nextTokenStart(sourceCode, offset))] === ";") report(characterAt(offset++));
    }

    return {
      EmptyStatement(node) {
        if (!isInStatementList(node)) return;
        const next = siblingStatement(node, 1);
        const isQuote = /["']/.test(sourceCode.text.charAt(next?.range[0] ?? -1));
        const wouldMakeDirective = isQuote && isStringStatement(next) && isTopLevelStatement(node);
        report(node.range, !wouldMakeDirective);
      },
      ClassBody(node) {
        checkFrom(node.range[0] + 1);
        for (const member of node.body) checkFrom(member.range[1]);
      },
    };
  },
});
