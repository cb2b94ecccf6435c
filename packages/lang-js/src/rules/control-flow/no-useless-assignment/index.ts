import type { Place } from "@polyglint/core";
import type { Node } from "../../../ast/index.js";
import { defineRule } from "../../../define-rule.js";
import { CodePathTracker } from "../../../helpers/code-paths.js";
import { Lifetime, isCandidate, type Access } from "./lifetime.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow assigning a value that is never read",
      why: "Either the assignment is left over, or the code that should use the value does not.",
      bad: ["function f() { let a = load(); a = 2; return a; }"],
      good: ["function f() { let a = load(); if (!a) a = 2; return a; }"],
      recommended: true,
    },
    messages: { unread: 'The value that "{{name}}" gets here is never read.' },
  },
  create(context) {
    const tracker = new CodePathTracker();
    // Few of these matter, and two pushes cost less than finding out which.
    const nodes: Node[] = [];
    const places: Place[] = [];
    let hasDeadCode = false;

    function note(node: Node): void {
      nodes.push(node);
      places.push(tracker.place);
      hasDeadCode ||= !tracker.isReachable;
    }

    return {
      ...tracker.listeners,
      Identifier: note,
      JSXIdentifier: note,
      "AssignmentExpression:exit": note,
      "UpdateExpression:exit": note,
      "VariableDeclarator:exit": note,
      "Program:exit"() {
        const accesses = new Map<Node, Access[]>();
        const lifetimes: Lifetime[] = [];
        for (const scope of context.sourceCode.scopeManager.scopes) {
          for (const variable of scope.variables) {
            if (isCandidate(variable, hasDeadCode)) lifetimes.push(new Lifetime(variable, accesses));
          }
        }
        if (lifetimes.length === 0) return;
        for (let index = 0; index < nodes.length; index++) {
          const here = accesses.get(nodes[index]!);
          if (here) for (const access of here) access.timeline.add(places[index]!, access);
        }
        for (const lifetime of lifetimes) {
          for (const node of lifetime.unreadWrites()) {
            context.report({ node, messageId: "unread", data: { name: lifetime.name } });
          }
        }
      },
    };
  },
});
