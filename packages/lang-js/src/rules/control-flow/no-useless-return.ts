import type { Fix, Fixer } from "@polyglint/core";
import type { BreakStatement, Node, SwitchCase } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { CodePathTracker } from "../../helpers/flow/code-paths.js";
import { hasComments } from "../../helpers/text/comments.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { isBreakable, isInStatementList, isLoop, siblingStatement } from "../../helpers/syntax/statements.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a `return` without a value where the function ends anyway",
      why: "It makes the reader look for the code that it skips.",
      bad: ["function f() { work(); return; }"],
      good: ["function f() { if (done) return; work(); }"],
    },
    fixable: "code",
    messages: { useless: "This `return` skips nothing." },
  },
  create(context) {
    const { sourceCode } = context;
    const tracker = new CodePathTracker();
    const candidates: { node: Node; owner: Node }[] = [];
    const deadBreaks = new Set<Node>();

    function remove(fixer: Fixer, node: Node, owner: Node): Fix | null {
      if (!isInStatementList(node) || hasComments(sourceCode, node)) return null;
      // It claims the whole function, because another fix there, such as dropping an `else`, may rely on this `return`.
      const [start, end] = owner.range;
      const { text } = sourceCode;
      return fixer.replaceTextRange([start, end], text.slice(start, node.range[0]) + text.slice(node.range[1], end));
    }

    return {
      ...tracker.listeners,
      ReturnStatement(node) {
        if (!node.argument && tracker.isReachable) candidates.push({ node, owner: tracker.owner });
      },
      BreakStatement(node) {
        if (!tracker.isReachable) deadBreaks.add(node);
      },
      "Program:exit"() {
        for (const { node, owner } of candidates) {
          if (isInLoopOrFinally(node) || skipsCode(node, deadBreaks)) continue;
          context.report({ node, messageId: "useless", fix: (fixer) => remove(fixer, node, owner) });
        }
      },
    };
  },
});

/** There it ends the loop, or overrides what the function was about to return or throw. */
function isInLoopOrFinally(statement: Node): boolean {
  for (let node = statement; node.parent && !isFunction(node); node = node.parent) {
    if (isLoop(node) || (node.parent.type === "TryStatement" && node.parent.finalizer === node)) return true;
  }
  return false;
}

/** Whether any statement would run next if this one were not there. In `return; break;` it is the `break` that is spare. */
function skipsCode(statement: Node, deadBreaks: ReadonlySet<Node>): boolean {
  let node = statementAfter(statement);
  while (node) {
    if (node.type === "BlockStatement") node = node.body[0] ?? statementAfter(node);
    else if (node.type === "BreakStatement") node = statementAfter(deadBreaks.has(node) ? node : statementLeftBy(node));
    else if (node.type === "ReturnStatement" ? !node.argument : isInert(node)) node = statementAfter(node);
    else return true;
  }
  return false;
}

function isInert({ type }: Node): boolean {
  return (
    type === "FunctionDeclaration" ||
    type === "TSDeclareFunction" ||
    type === "TSInterfaceDeclaration" ||
    type === "TSTypeAliasDeclaration"
  );
}

function statementAfter(statement: Node): Node | undefined {
  for (let node = statement; node.parent && !isFunction(node.parent); node = node.parent) {
    if (node.type === "TryStatement" && leavesFunction(node.finalizer?.body.at(-1))) break;
    const next = node.type === "SwitchCase" ? firstStatementAfter(node) : siblingStatement(node, 1);
    if (next) return next;
    if (node.type === "CatchClause" && node.parent.finalizer) return node.parent.finalizer;
  }
  return undefined;
}

function leavesFunction(statement: Node | undefined): boolean {
  return statement?.type === "ReturnStatement" || statement?.type === "ThrowStatement";
}

function firstStatementAfter(clause: SwitchCase): Node | undefined {
  const { cases } = clause.parent;
  return cases.slice(cases.indexOf(clause) + 1).find(({ consequent }) => consequent.length > 0)?.consequent[0];
}

function statementLeftBy(jump: BreakStatement): Node {
  const isTarget = (node: Node): boolean =>
    jump.label ? node.type === "LabeledStatement" && node.label.name === jump.label.name : isBreakable(node);
  let node: Node = jump;
  while (node.parent && !isTarget(node)) node = node.parent;
  return node;
}
