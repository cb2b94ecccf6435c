import type { OperationDefinitionNode } from "graphql";
import { defineRule } from "../../define-rule.js";
import { documentOf } from "../../syntax/document.js";
import { findNamed, headOf, hasHole } from "../../syntax/nodes.js";
import { removal } from "../removal.js";
import { nameOf } from "../repeats.js";
import { describe } from "../wording.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a variable that neither its operation nor the operation's fragments use",
      why: "The server rejects the whole operation.",
      bad: ["query Viewer($id: ID!) { viewer { id } }"],
      good: ["query User($id: ID!) { user(id: $id) { id } }"],
      recommended: true,
    },
    messages: { unused: "The {{operation}} declares `${{name}}` but never uses it.", remove: "Remove `${{name}}`." },
    hasSuggestions: true,
  },
  create(context) {
    const { scopeManager, parserServices } = context.sourceCode;
    return {
      OperationDefinition(node) {
        const scope = scopeManager.acquire(node);
        const candidates = [...scope.set.values()].filter(
          (variable) => variable.references.length === 0 && !variable.eslintUsed,
        );
        if (candidates.length === 0 || mayHideUse(node)) return;
        if (findNamed(node.directives, "DEPRECATED__relay_ignore_unused_variables_error")) return;
        const { fragments, isComplete } = parserServices.siblings.reachOf(scope);
        if (!isComplete || fragments.some((fragment) => hasHole(fragment.scope.block))) return;

        const usedInFragments = new Set(fragments.flatMap((fragment) => fragment.scope.through.map(nameOf)));
        for (const { name, defs } of candidates) {
          if (usedInFragments.has(name)) continue;
          for (const def of defs) {
            const suggest = [{ messageId: "remove", data: { name }, fix: removal(def) }] as const;
            context.report({
              range: headOf(def),
              messageId: "unused",
              data: { operation: describe(node), name },
              suggest,
            });
          }
        }
      },
    };
  },
});

/** Whether there is an interpolation after the variables. One in the name, or among them, uses none. */
function mayHideUse(node: OperationDefinitionNode): boolean {
  const start = node.variableDefinitions!.at(-1)!.loc!.end;
  return documentOf(node)!.holes.some((hole) => hole[0] > start && hole[0] < node.loc!.end);
}
