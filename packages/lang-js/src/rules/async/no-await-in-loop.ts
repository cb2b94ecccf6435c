import type * as AST from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { enclosingLoop, isForInOrOf, type Loop } from "../../helpers/syntax/statements.js";
import { contains } from "../../helpers/text/ranges.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `await` in a loop",
      why: "Each iteration waits for the previous one, although the work could often run in parallel.",
      bad: ["for (const url of urls) pages.push(await fetch(url));"],
      good: ["const pages = await Promise.all(urls.map((url) => fetch(url)));"],
    },
    messages: {
      inLoop: "This code waits in every iteration of the loop. If the iterations are independent, use `Promise.all`.",
    },
  },
  create(context) {
    function check(node: AST.Node): void {
      const loop = loopThatPaces(node);
      if (loop && !isSequentialOnPurpose(loop)) context.report({ node, messageId: "inLoop" });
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

/** The loop that decides how often code runs. The setup of a loop runs as often as the loop statement itself. */
function loopThatPaces(code: AST.Node): Loop | undefined {
  const loop = enclosingLoop(code);
  if (!loop || isSequentialOnPurpose(loop)) return loop;
  return setupOf(loop).some((part) => part && contains(part, code)) ? loopThatPaces(loop) : loop;
}

/** What a loop evaluates once, before its first pass. Old code may have `for (var key = first in object)`. */
function setupOf(loop: Loop): (AST.Node | null | undefined)[] {
  if (!isForInOrOf(loop)) return loop.type === "ForStatement" ? [loop.init] : [];
  return [loop.right, loop.left.type === "VariableDeclaration" ? loop.left.declarations[0]?.init : undefined];
}

function isSequentialOnPurpose(loop: Loop): boolean {
  return loop.type === "ForOfStatement" && loop.await;
}
