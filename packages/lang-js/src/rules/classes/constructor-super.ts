import type { CodePath, CodePathSegment } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { segmentsReached, Timeline } from "../../helpers/flow/code-paths.js";
import { followPath } from "../../helpers/flow/reachability.js";
import { unwrap } from "../../helpers/syntax/wrappers.js";
import { canBe, OBJECT } from "../../helpers/values/abstract-value.js";
import { abstractValueOf } from "../../helpers/values/evaluation.js";
import {
  isSuperCall,
  segmentsEnteredEarly,
  startsWithItsOnlySuperCall,
  superClassOfConstructor,
} from "./derived-constructors.js";

const LITERALS = new Set(["ArrayExpression", "ArrowFunctionExpression", "Literal", "ObjectExpression"]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require the constructor of a derived class to call `super()` exactly once",
      why: "The constructor throws a `ReferenceError` if it ends without calling `super()`, or calls it twice.",
      bad: [
        "class Timeout extends Error { constructor(delay) { log(delay); } }",
        "class Timeout extends Error { constructor(reason) { if (reason) super(reason); super(); } }",
      ],
      good: ["class Timeout extends Error { constructor(reason) { super(reason); } }"],
      recommended: true,
    },
    messages: {
      never: "This constructor must call `super()`, because its class extends another.",
      notAlways: "This constructor does not call `super()` on every code path.",
      repeated: "`super()` may already have been called here.",
      notConstructor: "`super()` throws here, because the value after `extends` is not a constructor.",
    },
  },
  create(context) {
    const { sourceCode } = context;

    function checkCalls(timeline: Timeline<Node>, superClass: Node): void {
      const entries = [...timeline.entries()]
        .map(([segment, steps]) => [segment, steps.filter(({ type }) => type === "CallExpression")] as const)
        .filter(([, calls]) => calls.length > 0);
      const afterCall = segmentsReached(
        entries.flatMap(([segment]) => segment.nextSegments),
        "nextSegments",
      );
      const problems = new Map<Node, "repeated" | "notConstructor">();
      for (const [segment, calls] of entries) {
        for (const [index, call] of calls.entries()) {
          if (index > 0 || afterCall.has(segment)) problems.set(call, "repeated");
          else if (!mayBeConstructor(sourceCode, superClass)) problems.set(call, "notConstructor");
        }
      }
      for (const [node, messageId] of problems) context.report({ node, messageId });
    }

    function checkEnds(timeline: Timeline<Node>, path: CodePath, method: Node): void {
      const callsSuper = (segment: CodePathSegment): boolean => timeline.stepsIn(segment).length > 0;
      const early = segmentsEnteredEarly(path, callsSuper);
      if (!path.returnedSegments.some((segment) => early.has(segment) && !callsSuper(segment))) return;
      context.report({ node: method, messageId: [...early].some(callsSuper) ? "notAlways" : "never" });
    }

    return {
      MethodDefinition(method) {
        const superClass = superClassOfConstructor(method);
        if (!superClass || (mayBeConstructor(sourceCode, superClass) && startsWithItsOnlySuperCall(sourceCode, method)))
          return;

        /** Calls of `super()`, and returns of a value, which replaces the instance. */
        const timeline = new Timeline<Node>();
        const path = followPath(sourceCode, method.value, {
          enter(node, place) {
            if (node.type === "ReturnStatement" && node.argument) timeline.add(place, node);
          },
          exit: (node, place) => isSuperCall(node) && timeline.add(place, node),
        });
        if (!path) return;
        checkCalls(timeline, superClass);
        checkEnds(timeline, path, method);
      },
    };
  },
});

/** A constructor is an object, but none of those that a literal or an arrow function makes. */
function mayBeConstructor(sourceCode: SourceCode, expression: Node): boolean {
  return !LITERALS.has(unwrap(expression).type) && canBe(abstractValueOf(sourceCode, expression), OBJECT);
}
