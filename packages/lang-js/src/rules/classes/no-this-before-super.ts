import type { CodePath } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { Timeline } from "../../helpers/flow/code-paths.js";
import { isNullOrUndefined } from "../../helpers/syntax/literals.js";
import { followPath } from "../../helpers/flow/reachability.js";
import {
  isSuperCall,
  segmentsEnteredEarly,
  startsWithItsOnlySuperCall,
  superClassOfConstructor,
} from "./derived-constructors.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `this` and `super.x` in a constructor before `super()` is called",
      why: "In a derived class, the instance does not exist until `super()` is called. Using it earlier throws a `ReferenceError`.",
      bad: ['class Timeout extends Error { constructor(delay) { this.delay = delay; super("Too slow"); } }'],
      good: ['class Timeout extends Error { constructor(delay) { super("Too slow"); this.delay = delay; } }'],
      recommended: true,
    },
    messages: { early: "`{{keyword}}` throws if `super()` has not been called yet. Call `super()` before this code." },
  },
  create(context) {
    const { sourceCode } = context;
    return {
      MethodDefinition(method) {
        const superClass = superClassOfConstructor(method);
        // A class that extends `null` cannot call `super()` at all.
        if (!superClass || isNullOrUndefined(superClass) || startsWithItsOnlySuperCall(sourceCode, method)) return;

        const timeline = new Timeline<Node>();
        const path = followPath(sourceCode, method.value, {
          enter: (node, place) => usesInstance(node) && timeline.add(place, node),
          exit: (node, place) => isSuperCall(node) && timeline.add(place, node),
        });
        for (const node of path ? earlyUses(path, timeline) : []) {
          context.report({ node, messageId: "early", data: { keyword: node.type === "Super" ? "super" : "this" } });
        }
      },
    };
  },
});

function usesInstance(node: Node): boolean {
  if (node.type === "Super") return node.parent.type !== "CallExpression";
  return node.type === "ThisExpression" && node.parent.type !== "TSTypeQuery" && node.parent.type !== "TSQualifiedName";
}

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
