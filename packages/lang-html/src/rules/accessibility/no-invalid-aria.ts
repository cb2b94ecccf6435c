import type { ARIAPropertyDefinition } from "aria-query";
import { defineRule } from "../../define-rule.js";
import { ARIA_PROPERTIES } from "../../facts/aria.js";
import { isComponent } from "../../facts/elements.js";
import { wordsOf } from "../../facts/words.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow ARIA attributes that do not exist, and values that they cannot have",
      why: "Screen readers and other assistive technology silently ignore them.",
      bad: ['<input aria-labeledby="name">', '<div aria-hidden="yes"></div>'],
      good: ['<input aria-labelledby="name">', '<div aria-hidden="true"></div>'],
      recommended: true,
    },
    messages: {
      unknown: "ARIA has no attribute `{{name}}`.",
      invalid: "The value of `{{name}}` must be {{expected}}, not `{{value}}`.",
    },
  },
  create(context) {
    return {
      Attribute(node) {
        const { name, value } = node;
        if (!name.startsWith("aria-") || node.hasDynamicName) return;
        const property = ARIA_PROPERTIES.get(name);
        // A component may define variants, such as `aria-label-selected`.
        if (!property && isComponent(node.parent) && ARIA_PROPERTIES.has(name.split("-", 2).join("-"))) return;
        if (!property) return context.report({ range: node.nameRange, messageId: "unknown", data: { name } });
        // An empty value is as good as no attribute.
        const keyword = node.hasDynamicValue ? "" : value.trim().toLowerCase();
        const expected = keyword && unmetExpectation(property, keyword);
        if (expected) context.report({ node, messageId: "invalid", data: { name, value, expected } });
      },
    };
  },
});

/** What the property takes, in words, if the value is not that. */
function unmetExpectation(property: ARIAPropertyDefinition, value: string): string | undefined {
  if (property.type === "integer") return /^[-+]?\d+$/.test(value) ? undefined : "an integer";
  if (property.type === "number") return Number.isFinite(Number(value)) ? undefined : "a number";
  const keywords = keywordsOf(property);
  const given = property.type === "tokenlist" ? wordsOf(value) : [value];
  if (!keywords || given.every((word) => keywords.includes(word))) return undefined;
  const listed = keywords.map((keyword) => `\`${keyword}\``);
  return `${listed.slice(0, -1).join(", ")} or ${listed.at(-1)}`;
}

function keywordsOf({ type, values, allowundefined }: ARIAPropertyDefinition): string[] | undefined {
  if (type === "tristate") return ["true", "false", "mixed", "undefined"];
  if (type === "boolean") return allowundefined ? ["true", "false", "undefined"] : ["true", "false"];
  return values?.map(String);
}
