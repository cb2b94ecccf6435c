import type { CodePathSegment } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { CodePathTracker } from "../../helpers/flow/code-paths.js";
import { isLoop, type Loop } from "../../helpers/syntax/statements.js";

const LOOPS = ["WhileStatement", "DoWhileStatement", "ForStatement", "ForInStatement", "ForOfStatement"] as const;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a loop that can never start a second pass",
      why: "A `break` or `return` that was meant to be conditional is the usual cause. If not, an `if` says it better.",
      bad: ["for (const item of items) { use(item); break; }"],
      good: ["for (const item of items) { if (use(item)) break; }"],
    },
    schema: z.tuple([z.strictObject({ ignore: z.array(z.enum(LOOPS)) })]),
    defaultOptions: [{ ignore: [] }],
    messages: { singlePass: "This loop can never start a second pass." },
  },
  create(context) {
    const [{ ignore }] = context.options;
    const loopsByHead = new Map<CodePathSegment, Loop>();
    const unrepeated = new Set<Loop>();
    const tracker = new CodePathTracker({
      onCodePathSegmentStart(segment, node) {
        if (isLoop(node.parent) && headOf(node.parent) === node) loopsByHead.set(segment, node.parent);
      },
    });

    function enter(loop: Loop): void {
      if (tracker.isReachable) unrepeated.add(loop);
    }

    return {
      ...tracker.listeners,
      ...Object.fromEntries(LOOPS.filter((type) => !ignore.includes(type)).map((type) => [type, enter])),
      onCodePathSegmentLoop(from, to, node) {
        const loop = loopsByHead.get(to);
        // The other ways back only put the parts of a loop's header in order.
        if (loop && (node === loop || node.type === "ContinueStatement")) unrepeated.delete(loop);
      },
      "Program:exit"() {
        for (const node of unrepeated) context.report({ node, messageId: "singlePass" });
      },
    };
  },
});

/** The part with which a second pass begins. */
function headOf(loop: Loop): Node {
  switch (loop.type) {
    case "WhileStatement":
      return loop.test;
    case "DoWhileStatement":
      return loop.body;
    case "ForStatement":
      return loop.update ?? loop.test ?? loop.body;
    default:
      return loop.left;
  }
}
