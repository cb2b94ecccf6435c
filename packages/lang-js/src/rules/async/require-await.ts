import type { Fix, Fixer } from "@polyglint/core";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { describeFunction, enclosingFunction, functionHeadRange, methodOf } from "../../helpers/functions/functions.js";
import { indexOfCode, nextTokenStart } from "../../helpers/text/scan.js";
import { endsInOpenExpression, needsPrecedingSemicolon } from "../../helpers/fixes/semicolons.js";
import { statementsOf } from "../../helpers/syntax/statements.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow an async function that never awaits",
      why: "Either an `await` was forgotten, or callers have to handle a promise for nothing.",
      bad: ["async function save() { write(); }"],
      good: ["async function save() { await write(); }", "function save() { write(); }"],
    },
    hasSuggestions: true,
    messages: { neverAwaits: "The {{name}} never awaits.", removeAsync: "Make the function synchronous." },
  },
  create(context) {
    const { sourceCode } = context;
    const awaiting = new Set<AST.Node | undefined>();

    function noteAwait(node: AST.Node): void {
      awaiting.add(enclosingFunction(node));
    }

    function check(node: AST.FunctionNode): void {
      if (!node.async || node.generator || awaiting.has(node) || statementsOf(node.body)?.length === 0) return;
      context.report({
        range: functionHeadRange(sourceCode, node),
        messageId: "neverAwaits",
        data: { name: describeFunction(node) },
        suggest: [{ messageId: "removeAsync", fix: (fixer) => removeAsync(sourceCode, fixer, node) }],
      });
    }

    return {
      AwaitExpression: noteAwait,
      ForOfStatement(node) {
        if (node.await) noteAwait(node);
      },
      VariableDeclaration(node) {
        if (node.kind === "await using") noteAwait(node);
      },
      "FunctionDeclaration:exit": check,
      "FunctionExpression:exit": check,
      "ArrowFunctionExpression:exit": check,
    };
  },
});

function removeAsync(sourceCode: SourceCode, fixer: Fixer, node: AST.FunctionNode): Fix {
  const { text } = sourceCode;
  const owner = methodOf(node) ?? node;
  const decorator = owner.type === "MethodDefinition" ? owner.decorators?.at(-1) : undefined;
  const start = indexOfCode(sourceCode, "async", decorator?.range[1] ?? owner.range[0]);
  let end = start + "async".length;
  const next = nextTokenStart(sourceCode, end);
  while (/\s/.test(text.charAt(end))) end++;
  const needsSemicolon =
    owner.type === "MethodDefinition"
      ? start === owner.range[0] &&
        /^(?:\[|in(?:stanceof)?(?![\w$]))/.test(text.slice(next, owner.key.range[1])) &&
        followsOpenField(sourceCode, owner)
      : text[next] === "(" && needsPrecedingSemicolon(sourceCode, node);
  return fixer.replaceTextRange([start, end], needsSemicolon ? ";" : "");
}

/** Whether the member before is a field whose value the next line could carry on. */
function followsOpenField(sourceCode: SourceCode, method: AST.MethodDefinition): boolean {
  const members = method.parent.body;
  const previous = members[members.indexOf(method) - 1];
  if (previous?.type !== "PropertyDefinition" && previous?.type !== "AccessorProperty") return false;
  return endsInOpenExpression(sourceCode, previous);
}
