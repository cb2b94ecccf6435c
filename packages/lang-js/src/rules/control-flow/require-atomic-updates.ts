import type { CodePathSegment } from "@polyglint/core";
import * as z from "zod/mini";
import type { AssignmentExpression, Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { CodePathTracker } from "../../helpers/flow/code-paths.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { outermostWrapper } from "../../helpers/syntax/wrappers.js";
import type { Reference, Scope, Variable } from "../../scope/types.js";

interface Update {
  variable: Variable;
  assignment: AssignmentExpression;
  isOfProperty: boolean;
}

/** The variables that may have been read since the last pause, and those whose last read may lie before it. */
interface Reads {
  fresh: Set<Variable>;
  stale: Set<Variable>;
}

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow an assignment that rests on a value read before an `await` or `yield`",
      why: "Other code can change the value during the pause, and the assignment then undoes that change.",
      bad: ["let total = 0; async function add(file) { total += await sizeOf(file); }"],
      good: ["let total = 0; async function add(file) { const size = await sizeOf(file); total += size; }"],
    },
    schema: z.tuple([z.strictObject({ allowProperties: z.boolean() })]),
    defaultOptions: [{ allowProperties: false }],
    messages: {
      variable: '"{{name}}" was read before a pause, and may have changed by the time of this assignment.',
      property: '"{{name}}" was read before a pause, and may have changed by the time `{{target}}` is assigned.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    if (!/await|yield/.test(sourceCode.text)) return {};
    const [{ allowProperties }] = context.options;
    const readsAt = new Map<Node, Variable>();
    const updatesAt = new Map<Node, Update[]>();
    const states = new Map<CodePathSegment, Reads>();
    const watched = new Set<Node>();

    const tracker: CodePathTracker = new CodePathTracker({
      onCodePathStart(path, node) {
        if (path.origin === "function" && isFunction(node) && (node.async || node.generator)) watch(node);
      },
      onCodePathSegmentStart(segment) {
        if (!watched.has(tracker.owner)) return;
        const before = segment.prevSegments.flatMap((previous) => states.get(previous) ?? []);
        states.set(segment, {
          fresh: new Set(before.flatMap(({ fresh }) => [...fresh])),
          stale: new Set(before.flatMap(({ stale }) => [...stale])),
        });
      },
    });
    const currentStates = (): Reads[] => tracker.place.flatMap((segment) => states.get(segment) ?? []);

    function watch(owner: Node): void {
      const references = ownReferences(sourceCode.getScope(owner));
      const updated = new Set<Variable | null>();
      for (const reference of references) {
        const update = updateBy(reference);
        if (!update || (update.isOfProperty && allowProperties) || !isShared(update)) continue;
        const updates = updatesAt.get(update.assignment) ?? [];
        if (!updates.some(({ variable }) => variable === update.variable)) updates.push(update);
        updatesAt.set(update.assignment, updates);
        updated.add(update.variable);
        watched.add(owner);
      }
      for (const reference of references) {
        if (!updated.has(reference.resolved) || !reference.isRead()) continue;
        if (updateBy(reference)?.assignment.operator !== "=") readsAt.set(reference.identifier, reference.resolved!);
      }
    }

    function pause(): void {
      for (const { fresh, stale } of currentStates()) {
        for (const variable of fresh) stale.add(variable);
        fresh.clear();
      }
    }

    function check({ variable, assignment, isOfProperty }: Update): void {
      if (!currentStates().some(({ stale }) => stale.has(variable))) return;
      const data = { name: variable.name, target: sourceCode.getText(assignment.left) };
      context.report({ node: assignment, messageId: isOfProperty ? "property" : "variable", data });
    }

    return {
      ...tracker.listeners,
      Identifier(node) {
        const variable = readsAt.get(node);
        if (!variable) return;
        for (const { fresh, stale } of currentStates()) {
          fresh.add(variable);
          stale.delete(variable);
        }
      },
      "AwaitExpression:exit": pause,
      "YieldExpression:exit": pause,
      "AssignmentExpression:exit": (node) => updatesAt.get(node)?.forEach(check),
    };
  },
});

/** Those of a function and its blocks, without those of inner functions. */
function ownReferences(functionScope: Scope): Reference[] {
  const scopes = [functionScope];
  for (const { childScopes } of scopes) {
    for (const child of childScopes) if (child.variableScope === functionScope) scopes.push(child);
  }
  return scopes.flatMap(({ references }) => references);
}

/** The assignment to a reference's variable, or to a property below it. */
function updateBy(reference: Reference): Update | undefined {
  const { resolved: variable, writeExpr } = reference;
  if (!variable) return undefined;
  if (writeExpr) {
    const assignment: Node = writeExpr.parent;
    return assignment.type === "AssignmentExpression" ? { variable, assignment, isOfProperty: false } : undefined;
  }
  let target = outermostWrapper(reference.identifier);
  while (target.parent?.type === "MemberExpression" && target.parent.object === target) {
    target = outermostWrapper(target.parent);
  }
  const assignment = target.parent;
  if (assignment?.type !== "AssignmentExpression" || assignment.left !== target) return undefined;
  return { variable, assignment, isOfProperty: true };
}

/** Whether other code can get at it during a pause. The caller still has the object in a parameter. */
function isShared({ variable, isOfProperty }: Update): boolean {
  if (isOfProperty && variable.defs.some(({ type }) => type === "Parameter")) return true;
  return variable.references.some(({ from }) => from.variableScope !== variable.scope.variableScope);
}
