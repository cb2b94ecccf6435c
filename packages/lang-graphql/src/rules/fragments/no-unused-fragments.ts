import { Kind } from "graphql";
import { defineRule } from "../../define-rule.js";
import type { Siblings } from "../../analysis/siblings.js";
import { hasHole } from "../../syntax/nodes.js";
import { withSibling } from "../examples.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a fragment that no operation of the project uses",
      why: "An unused fragment is dead code, and a server rejects a request that contains one.",
      bad: [withSibling("fragment Name on User { name }", "{ viewer { id } }")],
      good: [withSibling("fragment Name on User { name }", "{ viewer { ...Name } }")],
    },
    messages: { unused: "No operation uses the fragment `{{name}}`." },
  },
  create(context) {
    const { scopeManager, parserServices } = context.sourceCode;
    const { siblings } = parserServices;
    const verdicts = new Map<string, boolean>();

    /** Climbs from a fragment to those that spread it, until it meets an operation. */
    function isUsed(start: string): boolean {
      const names = new Set([start]);
      for (const name of names) {
        if (verdicts.get(name) === true) return true;
        if (verdicts.get(name) === false) continue;
        for (const { block } of siblings.spreadersOf(name)) {
          if (block.kind === Kind.OPERATION_DEFINITION || hasHole(block.name)) return true;
          names.add(block.name.value);
        }
        if (siblings.isInUnparsedText(name)) return true;
      }
      for (const name of names) verdicts.set(name, false);
      return false;
    }

    return {
      Document() {
        for (const { name, defs, eslintUsed } of scopeManager.documentScope.set.values()) {
          verdicts.set(name, eslintUsed || isUsed(name));
          if (verdicts.get(name) || mayBeInterpolated(siblings, parserServices.document.isRegion)) continue;
          for (const def of defs) context.report({ node: def.name, messageId: "unused", data: { name } });
        }
      },
    };
  },
});

/** Code can take the name of an embedded fragment from its template, and put it in a spread elsewhere. */
function mayBeInterpolated(siblings: Siblings, isRegion: boolean): boolean {
  return isRegion && !siblings.spreadersOf(undefined).next().done;
}
