import type { CodePath, CodePathSegment } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { segmentsReached, Timeline } from "../../helpers/flow/code-paths.js";
import { followPath } from "../../helpers/flow/reachability.js";
import { enclosingLoop } from "../../helpers/syntax/statements.js";
import { unwrap } from "../../helpers/syntax/wrappers.js";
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
      description: "Require the constructor of a derived class to call `super()` exactly once",
      why: "It throws a ReferenceError if it ends without the call, or makes the call twice.",
      bad: ["class A extends B { constructor() {} }", "class A extends B { constructor() { super(); super(); } }"],
      good: ["class A extends B { constructor() { super(); } }"],
      recommended: true,
    },
    messages: {
      never: "This constructor must call `super()`, because its class extends another.",
      notAlways: "This constructor can end without having called `super()`.",
      repeated: "`super()` may already have been called here.",
      notConstructor: "`super()` fails here, because what the class extends is not a constructor.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const updates = new Set<CodePathSegment>();

    function checkCalls(timeline: Timeline<Node>, superClass: Node): void {
      const entries = [...timeline.entries()]
        .map(([segment, steps]) => [segment, steps.filter(({ type }) => type === "CallExpression")] as const)
        .filter(([, calls]) => calls.length > 0);
      const afterCall = segmentsReached(
        entries.flatMap(([segment]) => segment.nextSegments),
        "nextSegments",
        (segment) => updates.has(segment),
      );
      const problems = new Map<Node, "repeated" | "notConstructor">();
      for (const [segment, calls] of entries) {
        for (const [index, call] of calls.entries()) {
          if (index > 0 || afterCall.has(segment)) problems.set(call, "repeated");
          else if (!mayBeConstructor(superClass)) problems.set(call, "notConstructor");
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
        if (!superClass || (mayBeConstructor(superClass) && startsWithItsOnlySuperCall(sourceCode, method))) return;

        /** Calls of `super()`, and returns of a value, which replaces the instance. */
        const timeline = new Timeline<Node>();
        const path = followPath(sourceCode, method.value, {
          enter(node, place) {
            if (node.type === "ReturnStatement" && node.argument) timeline.add(place, node);
            if (isUpdateOfOutermostLoop(node)) for (const segment of place) updates.add(segment);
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

/** ESLint follows no call through it, so the `super()` in `for (…; …; i++) super()` does not count as repeated. */
function isUpdateOfOutermostLoop(node: Node): boolean {
  const { parent } = node;
  return parent?.type === "ForStatement" && parent.update === node && !enclosingLoop(parent);
}

function mayBeConstructor(expression: Node): boolean {
  const node = unwrap(expression);
  switch (node.type) {
    case "Identifier":
      return node.name !== "undefined";
    case "AssignmentExpression":
      if (node.operator === "=" || node.operator === "&&=") return mayBeConstructor(node.right);
      return node.operator === "||=" || node.operator === "??=";
    case "LogicalExpression":
      return mayBeConstructor(node.right) || (node.operator !== "&&" && mayBeConstructor(node.left));
    case "ConditionalExpression":
      return mayBeConstructor(node.consequent) || mayBeConstructor(node.alternate);
    case "SequenceExpression":
      return mayBeConstructor(node.expressions.at(-1)!);
    case "ArrayExpression":
    case "ArrowFunctionExpression":
    case "BinaryExpression":
    case "Literal":
    case "ObjectExpression":
    case "TemplateLiteral":
    case "UnaryExpression":
    case "UpdateExpression":
      return false;
    default:
      return true;
  }
}
