import type { FragmentSpreadNode } from "graphql";
import { defineRule } from "../../define-rule.js";
import { scopeOf } from "../../analysis/siblings.js";
import type { DefinitionScope } from "../../analysis/scopes.js";
import { hasHole } from "../../syntax/nodes.js";
import { nameOf } from "../repeats.js";

const LONGEST_CHAIN = 8;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a fragment that spreads itself, directly or through others",
      why: "Expanding such a fragment would never end, so the server rejects the operation.",
      bad: ["fragment Friends on User { friends { ...Friends } }"],
      good: ["fragment Friends on User { friends { id } }"],
      recommended: true,
    },
    messages: { cycle: "These fragments spread each other in a cycle: {{chain}}." },
  },
  create(context) {
    const { scopeManager, parserServices } = context.sourceCode;
    const { siblings } = parserServices;
    const visited = new Set<DefinitionScope>();

    function report(cycle: FragmentSpreadNode[]): void {
      const local = cycle.find((spread) => siblings.isLocal(spread));
      if (!local) return;
      const names = [cycle.at(-1)!, ...cycle].map(nameOf);
      if (names.length > LONGEST_CHAIN) names.splice(LONGEST_CHAIN - 2, names.length - LONGEST_CHAIN + 1, "…");
      context.report({ node: local, messageId: "cycle", data: { chain: names.join(" → ") } });
    }

    return {
      // A depth-first search with its own stack, because a chain of fragments may be of any length.
      FragmentDefinition(node) {
        const start = scopeManager.acquire(node);
        if (visited.has(start) || hasHole(node.name)) return;
        visited.add(start);
        const stack = [{ scope: start, next: 0 }];
        const depths = new Map([[start, 0]]);
        for (let top; (top = stack.at(-1));) {
          const spread = top.scope.spreads[top.next++];
          if (!spread) {
            depths.delete(stack.pop()!.scope);
            continue;
          }
          const fragment = siblings.getFragment(spread.name.value);
          if (!fragment) continue;
          const scope = scopeOf(fragment);
          if (depths.has(scope)) {
            report(stack.slice(depths.get(scope)).map((frame) => frame.scope.spreads[frame.next - 1]!));
          } else if (!visited.has(scope)) {
            visited.add(scope);
            depths.set(scope, stack.push({ scope, next: 0 }) - 1);
          }
        }
      },
    };
  },
});
