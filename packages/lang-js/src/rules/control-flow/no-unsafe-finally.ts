import type { BreakStatement, ContinueStatement, Node, ReturnStatement, ThrowStatement } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { isBreakable, isLoop } from "../../helpers/syntax/statements.js";

type Jump = ReturnStatement | ThrowStatement | BreakStatement | ContinueStatement;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow jumping out of a `finally` block",
      why: "The jump discards whatever the `try` or `catch` returned or threw.",
      bad: ["function load() { try { return read(); } finally { return null; } }"],
      good: ["function load() { try { return read(); } finally { close(); } }"],
      recommended: true,
    },
    messages: {
      overrides:
        "This statement leaves the `finally` block, which discards the result or the error of the `try` or `catch`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    if (!sourceCode.getNodesOfType("TryStatement").some((node) => node.finalizer)) return {};
    function check(node: Jump): void {
      if (leavesFinally(node)) context.report({ node, messageId: "overrides" });
    }
    return { ReturnStatement: check, ThrowStatement: check, BreakStatement: check, ContinueStatement: check };
  },
});

function leavesFinally(jump: Jump): boolean {
  for (let node: Node = jump; node.parent && !endsAt(jump, node); node = node.parent) {
    if (node.parent.type === "TryStatement" && node.parent.finalizer === node) return true;
  }
  return false;
}

function endsAt(jump: Jump, node: Node): boolean {
  if (isFunction(node) || node.type === "StaticBlock") return true;
  if (jump.type === "ReturnStatement" || jump.type === "ThrowStatement") return false;
  if (jump.label) return node.type === "LabeledStatement" && node.label.name === jump.label.name;
  return jump.type === "BreakStatement" ? isBreakable(node) : isLoop(node);
}
