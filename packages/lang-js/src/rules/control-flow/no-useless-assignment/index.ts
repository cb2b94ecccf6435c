import type { Place } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node } from "../../../ast/index.js";
import { defineRule, type SourceCode } from "../../../define-rule.js";
import { followPath, ownersWithDeadCode, pathOwnerOf } from "../../../helpers/flow/reachability.js";
import { isExported } from "../../../helpers/scopes/exports.js";
import type { Variable } from "../../../scope/types.js";
import { isCandidate } from "./candidates.js";
import { type Access, Lifetime } from "./lifetime.js";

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
    schema: z.tuple([
      z.strictObject({
        allowIdioms: z
          .boolean()
          .check(
            z.describe(
              "Whether to allow a placeholder as a first value, as in `let total = 0`, and a count whose result is used, as in `add(id++)`.",
            ),
          ),
      }),
    ]),
    defaultOptions: [{ allowIdioms: false }],
    messages: { unread: "`{{name}}` gets a value here that no later code reads." },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allowIdioms }] = context.options;

    function check(owner: Node, variables: readonly Variable[]): void {
      const accesses = new Map<Node, Access[]>();
      const lifetimes = variables.map((variable) => new Lifetime(variable, accesses));
      const note = (node: Node, place: Place): void => {
        for (const access of accesses.get(node) ?? NONE) access.timeline.add(place, access);
      };
      // A read takes place at its name, and a write at the end of what writes.
      followPath(sourceCode, owner, {
        enter: (node, place) => isName(node) && note(node, place),
        exit: (node, place) => isWriter(node) && note(node, place),
      });
      for (const lifetime of lifetimes) {
        for (const node of lifetime.unreadWrites()) {
          if (allowIdioms && isIdiom(node)) continue;
          context.report({ node, messageId: "unread", data: { name: lifetime.name } });
        }
      }
    }

    return {
      // On exit, because other rules may mark variables as used on the way.
      "Program:exit"() {
        for (const [owner, variables] of candidatesByOwner(sourceCode)) {
          const own = variables.filter((variable) => !isExported(context, variable));
          if (own.length > 0) check(owner, own);
        }
      },
    };
  },
});

const NONE: readonly Access[] = [];

function isName({ type }: Node): boolean {
  return type === "Identifier" || type === "JSXIdentifier";
}

function isIdiom({ parent }: Node): boolean {
  if (parent?.type === "UpdateExpression") return parent.parent.type !== "ExpressionStatement";
  return parent?.type === "VariableDeclarator" && !!parent.init && isPlaceholder(parent.init);
}

function isPlaceholder(value: Node): boolean {
  if (value.type === "ObjectExpression") return value.properties.length === 0;
  if (value.type === "ArrayExpression") return value.elements.length === 0;
  return value.type === "Literal" || (value.type === "Identifier" && value.name === "undefined");
}

function isWriter({ type }: Node): boolean {
  return type === "AssignmentExpression" || type === "VariableDeclarator" || type === "UpdateExpression";
}

function candidatesByOwner(sourceCode: SourceCode): Map<Node, Variable[]> {
  const candidates = new Map<Node, Variable[]>();
  const withDeadCode = ownersWithDeadCode(sourceCode);
  for (const { variables, variableScope } of sourceCode.scopeManager.scopes) {
    if (variables.length === 0) continue;
    const owner = pathOwnerOf(variableScope.block);
    const hasDeadCode = withDeadCode.has(owner);
    for (const variable of variables) {
      if (isCandidate(variable, hasDeadCode) && !candidates.get(owner)?.push(variable))
        candidates.set(owner, [variable]);
    }
  }
  return candidates;
}
