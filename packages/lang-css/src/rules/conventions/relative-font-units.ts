import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { keywordsOf } from "../../facts/grammar.js";
import type { Component } from "../../syntax/ast.js";
import { isOperator, keywordOf } from "../../syntax/queries.js";

/** Each has a twin for the root element's font: https://www.w3.org/TR/css-values-4/#font-relative-lengths */
const FONT_UNITS = ["cap", "ch", "em", "ex", "ic", "lh"] as const;
const RELATIVE_UNITS = ["%", ...FONT_UNITS, ...FONT_UNITS.map((unit) => `r${unit}` as const)] as const;
/** The keywords of `font-size` that scale the parent's size. */
const RELATIVE_KEYWORDS = new Set(["smaller", "larger"]);
const ANGLE = /^(?:deg|grad|rad|turn)$/;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require font sizes in relative units",
      why: "A size in a relative unit follows the size that the reader has chosen in the browser.",
      bad: ["p { font-size: 14px; }", "p { font: bold large Georgia, serif; }"],
      good: ["p { font-size: 0.875rem; }", { code: "p { font-size: 90%; }", options: [{ allowUnits: ["%"] }] }],
    },
    schema: z.tuple([
      z.strictObject({
        allowUnits: z.array(z.enum(RELATIVE_UNITS)).check(z.describe("The units that a font size may have.")),
      }),
    ]),
    defaultOptions: [{ allowUnits: ["rem"] }],
    messages: { unit: "Write the font size `{{size}}` in one of these units: {{units}}." },
  },
  create(context) {
    const allowed: readonly string[] = context.options[0].allowUnits;
    return {
      Declaration({ property, value }) {
        if (property !== "font-size" && property !== "font") return;
        const node = sizeAmong(value.children);
        if (!node) return;
        const unit = unitOf(node);
        if (unit === undefined ? !isFixedKeyword(keywordOf(node) ?? "") : allowed.includes(unit)) return;
        const units = allowed.map((each) => `\`${each}\``).join(", ");
        context.report({ node, messageId: "unit", data: { size: context.sourceCode.getText(node), units } });
      },
    };
  },
});

function isFixedKeyword(keyword: string): boolean {
  return keywordsOf("font-size")?.has(keyword) === true && !RELATIVE_KEYWORDS.has(keyword);
}

function unitOf(component: Component): string | undefined {
  if (component.type === "Percentage") return "%";
  return component.type === "Dimension" && !ANGLE.test(component.unit) ? component.unit : undefined;
}

/** In the shorthand, the size stands before the line height and the families, whose names may look like a size. */
function sizeAmong(components: readonly Component[]): Component | undefined {
  const first = components.find((part) => {
    const keyword = keywordOf(part) ?? "";
    const isSize = unitOf(part) !== undefined || isFixedKeyword(keyword) || RELATIVE_KEYWORDS.has(keyword);
    return isSize || part.type === "Function" || isOperator(part, "/") || isOperator(part, ",");
  });
  return first?.type === "Operator" ? undefined : first;
}
