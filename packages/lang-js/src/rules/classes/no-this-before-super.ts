import type { CodePath } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { CodePathTracker, Timeline } from "../../helpers/code-paths.js";
import { isNullOrUndefined } from "../../helpers/literals.js";
import { mayHaveDerivedConstructor, segmentsEnteredEarly, superClassOfConstructor } from "./derived-constructors.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `this` and `super.x` in a constructor before `super()` is called",
      why: "In a derived class the instance does not exist until then, so using it throws a ReferenceError.",
      bad: ["class A extends B { constructor() { this.a = 1; super(); } }"],
      good: ["class A extends B { constructor() { super(); this.a = 1; } }"],
      recommended: true,
    },
    messages: { early: "`{{keyword}}` can be used here before `super()` has been called." },
  },
  create(context) {
    if (!mayHaveDerivedConstructor(context.sourceCode)) return {};
    /** Uses of the instance, and calls of `super()`. */
    const timelines = new Map<Node, Timeline<Node>>();
    const tracker = new CodePathTracker({
      onCodePathStart(path, node) {
        const superClass = superClassOfConstructor(node);
        // A class that extends `null` cannot call `super()` at all.
        if (superClass && !isNullOrUndefined(superClass)) timelines.set(node, new Timeline());
      },
      onCodePathEnd(path, owner) {
        const timeline = timelines.get(owner);
        if (!timeline) return;
        for (const node of earlyUses(path, timeline)) {
          context.report({ node, messageId: "early", data: { keyword: node.type === "Super" ? "super" : "this" } });
        }
      },
    });
    const note = (node: Node): void => timelines.get(tracker.owner)?.add(tracker.place, node);

    return {
      ...tracker.listeners,
      ThisExpression(node) {
        if (node.parent.type !== "TSTypeQuery" && node.parent.type !== "TSQualifiedName") note(node);
      },
      Super(node) {
        if (node.parent.type !== "CallExpression") note(node);
      },
      "CallExpression:exit"(node) {
        if (node.callee.type === "Super") note(node);
      },
    };
  },
});

function earlyUses(path: CodePath, timeline: Timeline<Node>): Set<Node> {
  const isCall = (step: Node): boolean => step.type === "CallExpression";
  const uses = new Set<Node>();
  for (const segment of segmentsEnteredEarly(path, (segment) => timeline.stepsIn(segment).some(isCall))) {
    for (const step of timeline.stepsIn(segment)) {
      if (isCall(step)) break;
      uses.add(step);
    }
  }
  return uses;
}
