import * as z from "zod/mini";
import type { Element } from "../../ast.js";
import { defineRule } from "../../define-rule.js";
import { wordsOf } from "../../facts/words.js";
import { attributeOf, isUnknown, staticValueOf } from "../../tree/attributes.js";
import { openingOf } from "../../tree/elements.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `width` and `height` on images and frames",
      why: "Without them, the layout shifts when the content loads.",
      bad: ['<img src="map.png" alt="Map" width="400">'],
      good: [
        '<img src="map.png" alt="Map" width="400" height="300">',
        { code: '<img src="me.png" alt="Me" class="avatar">', options: [{ allowClass: ["avatar"] }] },
      ],
    },
    schema: z.tuple([
      z.strictObject({
        allowClass: z.array(z.string()).check(z.describe("Elements that have one of these classes need no size.")),
        allowId: z.array(z.string()).check(z.describe("Elements that have one of these ids need no size.")),
      }),
    ]),
    defaultOptions: [{ allowClass: [], allowId: [] }],
    messages: { missing: "This `<{{name}}>` has no `{{dimension}}` attribute." },
  },
  create(context) {
    const [{ allowClass, allowId }] = context.options;

    function isAllowed(element: Element, name: string, allowed: string[]): boolean {
      if (allowed.length === 0) return false;
      return (
        isUnknown(element, name) || wordsOf(staticValueOf(element, name) ?? "").some((word) => allowed.includes(word))
      );
    }

    return {
      Element(element) {
        const { name } = element;
        if (name !== "img" && name !== "iframe") return;
        if (isAllowed(element, "class", allowClass) || isAllowed(element, "id", allowId)) return;
        for (const dimension of ["width", "height"]) {
          if (attributeOf(element, dimension)?.valueRange || isUnknown(element, dimension)) continue;
          context.report({ range: openingOf(element), messageId: "missing", data: { name, dimension } });
        }
      },
    };
  },
});
