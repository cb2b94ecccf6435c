import type { Fix, Fixer } from "@polyglint/core";
import * as z from "zod/mini";
import type * as AST from "../../../ast/index.js";
import { defineRule, type SourceCode } from "../../../define-rule.js";
import { enclosingFunction } from "../../../helpers/functions/functions.js";
import { nextTokenStart } from "../../../helpers/text/scan.js";
import { isInStatementList, statementsOf } from "../../../helpers/syntax/statements.js";
import { canUnwrap } from "./can-unwrap.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `else` after an `if` that returns",
      why: "What follows the `if` runs only in the other case anyway, and reads better without the nesting.",
      bad: ["function fee(member) { if (member) { return 0; } else { return 5; } }"],
      good: ["function fee(member) { if (member) { return 0; } return 5; }"],
    },
    fixable: "code",
    schema: z.tuple([z.strictObject({ allowElseIf: z.boolean() })]),
    defaultOptions: [{ allowElseIf: true }],
    messages: { needless: "The branch before returns, so this needs no `else`." },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allowElseIf }] = context.options;
    return {
      IfStatement(node) {
        if (!node.alternate || !isInStatementList(node)) return;
        let last = node;
        while (allowElseIf && last.alternate?.type === "IfStatement" && returns(last.consequent)) last = last.alternate;
        const { consequent, alternate } = last;
        if (!alternate || !returns(consequent)) return;
        context.report({
          node: alternate,
          messageId: "needless",
          fix: (fixer) =>
            canUnwrap(sourceCode, node, consequent, alternate)
              ? unwrapElse(sourceCode, fixer, consequent, alternate)
              : null,
        });
      },
    };
  },
});

function returns(branch: AST.Node): boolean {
  return (statementsOf(branch) ?? [branch]).some((statement) =>
    statement.type === "IfStatement"
      ? statement.alternate != null && endsInReturn(statement.consequent) && endsInReturn(statement.alternate)
      : statement.type === "ReturnStatement",
  );
}

function endsInReturn(branch: AST.Node): boolean {
  return (statementsOf(branch) ?? [branch]).at(-1)?.type === "ReturnStatement";
}

function unwrapElse(sourceCode: SourceCode, fixer: Fixer, consequent: AST.Node, alternate: AST.Node): Fix[] {
  const text = sourceCode.getText(alternate);
  const keyword = nextTokenStart(sourceCode, consequent.range[1]);
  // The fix claims the whole function: another in the same pass could move a declaration into the same scope.
  const claimed = enclosingFunction(alternate) ?? sourceCode.ast;
  return [
    fixer.insertTextBefore(claimed, ""),
    fixer.replaceTextRange(
      [keyword, alternate.range[1]],
      alternate.type === "BlockStatement" ? text.slice(1, -1) : text,
    ),
    fixer.insertTextAfter(claimed, ""),
  ];
}
