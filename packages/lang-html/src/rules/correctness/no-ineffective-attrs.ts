import type { Attribute, Element } from "../../ast.js";
import { defineRule } from "../../define-rule.js";
import { BASES, SCRIPT_BASES, SWITCHES } from "../../facts/applicability.js";
import { isUnknown, keywordOf, mayHave, removeAttribute } from "../../tree/attributes.js";
import { ancestorFinder } from "../../tree/elements.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow an attribute that the browser ignores where it stands",
      why: "The author expects something that the browser will not do.",
      bad: ['<input type="checkbox" readonly>', "<script defer>start();</script>"],
      good: ['<input type="checkbox" disabled>', '<script defer src="start.js"></script>'],
    },
    hasSuggestions: true,
    messages: { ineffective: "`{{name}}` has no effect {{reason}}.", remove: "Remove `{{name}}`." },
  },
  create(context) {
    const { sourceCode } = context;
    const linkAround = ancestorFinder(({ name, hasDynamicName }) => name === "a" || hasDynamicName);
    let maySubmitOtherwise: boolean | undefined;

    function reasonAgainst(attribute: Attribute): string | undefined {
      const { name, parent } = attribute;
      if (name === "ismap" && parent.name === "img") return linkAround(parent) ? undefined : "outside of a link";
      if (name === "enctype") {
        // A button can submit its form by another method.
        maySubmitOtherwise ??= sourceCode.getNodesOfType("Attribute").some((each) => each.name === "formmethod");
        if (maySubmitOtherwise) return undefined;
      }
      return wrongState(attribute) ?? missingBasis(attribute);
    }

    return {
      Attribute(attribute) {
        const reason = attribute.parent.namespace === "html" && reasonAgainst(attribute);
        if (!reason) return;
        const { name, nameRange } = attribute;
        context.report({
          range: nameRange,
          messageId: "ineffective",
          data: { name, reason },
          suggest: [
            { messageId: "remove", data: { name }, fix: (fixer) => removeAttribute(fixer, sourceCode.text, attribute) },
          ],
        });
      },
    };
  },
});

function wrongState({ name, parent }: Attribute): string | undefined {
  const kinds = SWITCHES.get(parent.name);
  if (!kinds?.governed.has(name) || isUnknown(parent, kinds.attribute)) return undefined;
  const keyword = keywordOf(parent, kinds.attribute) ?? "";
  const state = kinds.states.has(keyword) ? keyword : kinds.fallback;
  return kinds.states.get(state)!.has(name) ? undefined : `when \`${kinds.attribute}\` is \`${state}\``;
}

function missingBasis({ name, parent }: Attribute): string | undefined {
  const basis = parent.name === "script" ? SCRIPT_BASES[kindOf(parent)] : BASES.get(parent.name);
  if (!basis?.dependents.has(name) || mayHave(parent, basis.attribute)) return undefined;
  // Angular's router sets the `href`.
  return mayHave(parent, "routerlink") ? undefined : `without \`${basis.attribute}\``;
}

function kindOf(script: Element): keyof typeof SCRIPT_BASES {
  return keywordOf(script, "type") === "module" || isUnknown(script, "type") ? "module" : "classic";
}
