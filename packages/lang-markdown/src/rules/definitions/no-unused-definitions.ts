import {
  DEFINITION_DEFAULTS,
  definitionOptions,
  definitionsToCheck,
  keyOf,
  labelOf,
  usedKeysOf,
} from "../../analysis/labels.js";
import { defineRule } from "../../define-rule.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow definitions that nothing refers to",
      why: "A reader never sees such a definition. It is left over from an edit, or a link spells its label in another way.",
      bad: ["See the guide.\n\n[the guide]: ./setup.md"],
      good: ["See [the guide].\n\n[the guide]: ./setup.md"],
    },
    schema: definitionOptions,
    defaultOptions: DEFINITION_DEFAULTS,
    messages: { unused: "Nothing refers to `{{label}}`. Use it or remove it." },
  },
  create: (context) => ({
    root() {
      const { sourceCode } = context;
      for (const node of definitionsToCheck(sourceCode, context.options)) {
        if (!usedKeysOf(sourceCode).has(keyOf(node)))
          context.report({ node, messageId: "unused", data: { label: labelOf(node) } });
      }
    },
  }),
});
