import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { addAttribute, isUnknown } from "../../tree/attributes.js";
import { openingOf } from "../../tree/elements.js";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require `alt` on images",
      why: 'Without it, screen readers read out the file name. Give a purely decorative image `alt=""`.',
      bad: ['<img src="map.png">'],
      good: [
        '<img src="map.png" alt="The way to the shop">',
        { code: '<img src="map.png" data-alt="map">', options: [{ substitute: ["data-alt"] }] },
      ],
      recommended: true,
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        substitute: z
          .array(z.string())
          .check(z.describe("Other attributes that count as `alt`, such as a framework's `[alt]`.")),
      }),
    ]),
    defaultOptions: [{ substitute: [] }],
    messages: {
      missing: "This image has no `alt` text.",
      markDecorative: 'Mark the image as decorative with `alt=""`.',
    },
  },
  create(context) {
    const names = ["alt", ".alt", ...context.options[0].substitute.map((name) => name.toLowerCase())];
    const { isComponent } = context.sourceCode.parserServices.holes.traits;
    return {
      Element(element) {
        if (element.name !== "img" || (isComponent && isUnknown(element, "alt"))) return;
        if (element.attributes.some(({ name, hasDynamicName }) => hasDynamicName || names.includes(name))) return;
        context.report({
          range: openingOf(element),
          messageId: "missing",
          suggest: [{ messageId: "markDecorative", fix: (fixer) => addAttribute(fixer, element, 'alt=""') }],
        });
      },
    };
  },
});
