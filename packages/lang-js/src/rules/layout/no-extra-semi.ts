import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { nextTokenStart } from "../../helpers/text/scan.js";
import { isStringStatement, isTopLevelStatement, statementsOf } from "../../helpers/syntax/statements.js";
import { characterAt } from "./gaps.js";
import { replaceBetweenTokens } from "./terminators.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow semicolons that do not end a statement",
      why: "An extra semicolon makes a reader look for the statement that it ends.",
      bad: ["start();;", "function start() {};", "class Job { run() {}; }"],
      good: ["start();", "while (step());"],
    },
    fixable: "code",
    messages: { stray: "This semicolon does not end a statement. Remove it." },
  },
  create(context) {
    const { sourceCode } = context;
    const { text } = sourceCode;

    /** In a list of statements or class members, a `;` is stray if it lies between the items and in none of them. */
    function check(items: readonly Node[], start = items[0]?.range[0]): void {
      if (start === undefined) return;
      let offset = start;
      for (const item of [...items.filter(({ type }) => type !== "EmptyStatement"), undefined]) {
        for (; text[(offset = nextTokenStart(sourceCode, offset))] === ";"; offset++) {
          const range = characterAt(offset);
          const isNeeded = item && nextTokenStart(sourceCode, range[1]) === item.range[0] && couldBeDirective(item);
          context.report({
            range,
            messageId: "stray",
            fix: () => (isNeeded ? null : replaceBetweenTokens(sourceCode, range, "")),
          });
        }
        if (item) offset = item.range[1];
      }
    }

    function couldBeDirective(statement: Node): boolean {
      return isStringStatement(statement) && isTopLevelStatement(statement) && text[statement.range[0]] !== "(";
    }

    return {
      ClassBody: ({ body, range }) => check(body, range[0] + 1),
      // Among statements, each such `;` is an empty statement, so all other lists can be passed over.
      Program() {
        const owners = new Set(sourceCode.getNodesOfType("EmptyStatement").map(({ parent }) => parent));
        for (const owner of owners) check(statementsOf(owner) ?? []);
      },
    };
  },
});
