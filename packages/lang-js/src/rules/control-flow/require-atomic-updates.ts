import * as z from "zod/mini";
import type { AssignmentExpression, Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { History } from "../../helpers/flow/history.js";
import { groupByOwner } from "../../helpers/flow/owners.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { referenceOf } from "../../helpers/scopes/variables.js";
import { patternTargets } from "../../helpers/syntax/patterns.js";
import { unwrap } from "../../helpers/syntax/wrappers.js";
import type { Variable } from "../../scope/types.js";

const RECORDED = new Set(["AssignmentExpression", "AwaitExpression", "Identifier", "YieldExpression"]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow an assignment that depends on a value read before an `await` or `yield`",
      why: "Other code can change the value during the pause, and the assignment then undoes that change.",
      bad: ["let total = 0; async function add(file) { total += await sizeOf(file); }"],
      good: ["let total = 0; async function add(file) { const size = await sizeOf(file); total += size; }"],
    },
    schema: z.tuple([
      z.strictObject({
        allowProperties: z
          .boolean()
          .check(z.describe("Whether to check only assignments to variables, and not assignments to properties.")),
      }),
    ]),
    defaultOptions: [{ allowProperties: false }],
    messages: {
      variable:
        "`{{name}}` was read before an `await` or `yield`, and other code may have changed it before this assignment.",
      property:
        "`{{name}}` was read before an `await` or `yield`, and other code may have changed it before `{{target}}` is assigned.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allowProperties }] = context.options;

    /** The variables that an assignment sets, or below which it sets a property, and that other code can get at. */
    function sharedVariablesOf(assignment: AssignmentExpression): Set<Variable> {
      const root = rootOf(assignment.left);
      const isOfProperty = setsProperty(assignment);
      if (isOfProperty && allowProperties) return new Set();
      const variables = patternTargets(root).flatMap((target) => referenceOf(sourceCode, target)?.resolved ?? []);
      // The caller keeps the object that it passed as an argument.
      return new Set(variables.filter((variable) => isCaptured(variable) || (isOfProperty && isParameter(variable))));
    }

    function check(owner: Node, assignments: AssignmentExpression[]): void {
      const history = new History(sourceCode, owner, (node) => RECORDED.has(node.type));
      // `state.done = true` uses `state` only to find its target, and does not depend on what it holds.
      const overwritten = new Set(
        assignments.filter(({ operator }) => operator === "=").map(({ left }) => rootOf(left)),
      );
      for (const node of assignments) {
        for (const { name, references } of sharedVariablesOf(node)) {
          const reads = new Set<Node>(references.filter((use) => use.isRead()).map(({ identifier }) => identifier));
          const isRead = (step: Node): boolean => reads.has(step) && !overwritten.has(step);
          // The race is a route on which a read comes first, then a pause, and then no new read.
          const pauses = history.lastBefore([node], (step) => isPause(step) || isRead(step)).filter(isPause);
          if (history.lastBefore(pauses, isRead).length === 0) continue;
          const data = { name, target: sourceCode.getText(node.left) };
          context.report({ node, messageId: setsProperty(node) ? "property" : "variable", data });
        }
      }
    }

    return {
      Program() {
        for (const [owner, assignments] of groupByOwner(sourceCode.getNodesOfType("AssignmentExpression"))) {
          if (isFunction(owner) && (owner.async || owner.generator)) check(owner, assignments);
        }
      },
    };
  },
});

function isPause({ type }: Node): boolean {
  return type === "AwaitExpression" || type === "YieldExpression";
}

function setsProperty({ left }: AssignmentExpression): boolean {
  return unwrap(left).type === "MemberExpression";
}

/** `a` for `a.b.c`. Any other target is its own root. */
function rootOf(target: Node): Node {
  const node = unwrap(target);
  return node.type === "MemberExpression" ? rootOf(node.object) : node;
}

/** Whether a variable is used in another function than the one that declares it. */
function isCaptured({ scope, references }: Variable): boolean {
  return references.some(({ from }) => from.variableScope !== scope.variableScope);
}

function isParameter({ defs }: Variable): boolean {
  return defs.some(({ type }) => type === "Parameter");
}
