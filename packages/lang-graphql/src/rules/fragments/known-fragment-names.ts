import { defineRule } from "../../define-rule.js";
import { withSibling } from "../examples.js";
import { reportAgainstSchema } from "../schema-report.js";
import { mayBePassed, maySupplyFragments } from "./interpolations.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow spreading a fragment that is not defined",
      why: "The server rejects the whole operation.",
      bad: [withSibling("{ viewer { ...Avatar } }", "fragment Name on User { name }")],
      good: [withSibling("{ viewer { ...Name } }", "fragment Name on User { name }")],
      recommended: true,
    },
    messages: { unknown: "No document defines a fragment named `{{name}}`." },
  },
  create(context) {
    const services = context.sourceCode.parserServices;
    const { document } = services;
    return {
      Document() {
        const { definitionScopes, documentScope } = context.sourceCode.scopeManager;
        const foreign = definitionScopes
          .flatMap((scope) => scope.spreads)
          .filter((spread) => !documentScope.set.has(spread.name.value));
        if (foreign.length === 0 || maySupplyFragments(document)) return;
        // With no config at all, the fragment may lie outside the folder that is linted.
        if (!services.sources.documents && !services.sources.schema && !services.requireSchema()) return;
        for (const { name } of foreign) {
          if (services.getFragment(name.value) || services.siblings.isInUnparsedText(name.value)) continue;
          if (mayBePassed(context.project, document, name.value)) continue;
          reportAgainstSchema(context, { node: name, messageId: "unknown", data: { name: name.value } });
        }
      },
    };
  },
});
