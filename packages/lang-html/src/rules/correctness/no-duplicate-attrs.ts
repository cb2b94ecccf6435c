import type { Attribute } from "../../ast.js";
import { defineRule } from "../../define-rule.js";
import { removeAttribute } from "../../tree/attributes.js";
import { repeatsAmong } from "../../tree/repeats.js";

/** Svelte lets an element have several of these directives under one name. */
const REPEATABLE = /^(?:on|use):/;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow an attribute that a tag already has",
      why: "Browsers keep the first and drop the others.",
      bad: ['<p class="note" class="wide"></p>'],
      good: ['<p class="note wide"></p>'],
      recommended: true,
    },
    hasSuggestions: true,
    messages: {
      repeated: "This tag already has the attribute `{{name}}`, so browsers ignore this one.",
      remove: "Remove this `{{name}}`.",
    },
  },
  create(context) {
    const { text, parserServices } = context.sourceCode;

    function keyOf({ name, nameRange, hasDynamicName, parent }: Attribute): string | undefined {
      if (hasDynamicName) return undefined;
      if (!parserServices.holes.traits.isComponent) return name;
      // The names of props tell the cases of letters apart.
      return REPEATABLE.test(name) ? undefined : parent.hasDynamicName ? text.slice(...nameRange) : name;
    }

    return {
      Element({ attributes }) {
        if (!hasRepeatedName(attributes)) return;
        const groups = repeatsAmong(attributes, parserServices.holes, keyOf);
        for (const attribute of groups.flatMap((group) => group.slice(1))) {
          const data = { name: attribute.name };
          context.report({
            range: attribute.nameRange,
            messageId: "repeated",
            data,
            suggest: [{ messageId: "remove", data, fix: (fixer) => removeAttribute(fixer, text, attribute) }],
          });
        }
      },
    };
  },
});

function hasRepeatedName(attributes: Attribute[]): boolean {
  return attributes.length > 1 && new Set(attributes.map(({ name }) => name)).size < attributes.length;
}
