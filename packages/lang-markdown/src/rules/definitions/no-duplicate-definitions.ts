import {
  type AnyDefinition,
  DEFINITION_DEFAULTS,
  definitionOptions,
  definitionsToCheck,
  keyOf,
  labelOf,
} from "../../analysis/labels.js";
import { reportMarkup } from "../../analysis/report.js";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow two definitions of one label",
      why: "Only the first definition counts, so a link that was written for the second leads to the wrong place.",
      bad: ["See [the guide].\n\n[the guide]: ./setup.md\n[The Guide]: ./usage.md"],
      good: ["See [setup] and [usage].\n\n[setup]: ./setup.md\n[usage]: ./usage.md"],
      recommended: true,
    },
    schema: definitionOptions,
    defaultOptions: DEFINITION_DEFAULTS,
    messages: { duplicate: "`{{label}}` is already defined on line {{line}}, and only one definition counts." },
  },
  create: (context) => ({
    root() {
      const { sourceCode } = context;
      const firsts = new Map<string, AnyDefinition>();
      for (const node of definitionsToCheck(sourceCode, context.options)) {
        const first = firsts.get(keyOf(node));
        if (!first) {
          firsts.set(keyOf(node), node);
          continue;
        }
        reportMarkup(context, {
          range: node.range,
          messageId: "duplicate",
          data: { label: labelOf(node), line: sourceCode.getLineInFile(first) },
          // A repeat of the same address sends no link astray.
          isDoubtful: "url" in node && "url" in first && node.url === first.url,
        });
      }
    },
  }),
});
