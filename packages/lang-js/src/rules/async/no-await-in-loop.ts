import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { isFunction } from "../../helpers/functions/functions.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `await` in a loop",
      why: "Each round waits for the one before, where the work could often run at the same time.",
      bad: ["for (const url of urls) pages.push(await fetch(url));"],
      good: ["const pages = await Promise.all(urls.map((url) => fetch(url)));"],
    },
    messages: { inLoop: "This waits once in every round of a loop." },
  },
  create(context) {
    function check(node: AST.Node): void {
      if (isRepeated(node)) context.report({ node, messageId: "inLoop" });
    }
    return {
      AwaitExpression: check,
      ForOfStatement(node) {
        if (node.await) check(node);
      },
      VariableDeclaration(node) {
        if (node.kind === "await using") check(node);
      },
    };
  },
});

function isRepeated(start: AST.Node): boolean {
  for (let node = start, parent = node.parent; parent && !isFunction(parent); node = parent, parent = node.parent) {
    switch (parent.type) {
      case "ForStatement":
        if (parent.init !== node) return true;
        break;
      case "ForOfStatement":
      case "ForInStatement":
        // A `for await` is sequential on purpose.
        if (parent.type === "ForOfStatement" && parent.await) return false;
        if (parent.body === node || (node.type === "VariableDeclaration" && node.kind === "await using")) return true;
        break;
      case "WhileStatement":
      case "DoWhileStatement":
        return true;
    }
  }
  return false;
}
