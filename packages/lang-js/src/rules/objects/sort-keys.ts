import naturalCompare from "natural-compare";
import * as z from "zod/mini";
import type * as AST from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { LINE_BREAK } from "../../helpers/text/lines.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require the keys of an object to be sorted",
      why: "A key in a sorted list is quick to find, and additions rarely cause merge conflicts.",
      bad: ["const size = { width: 4, height: 3 };"],
      good: [
        "const size = { height: 3, width: 4 };",
        { code: "const parts = { p2: 0, p10: 0 };", options: ["asc", { natural: true }] },
      ],
    },
    schema: z.tuple([
      z.enum(["asc", "desc"]).check(z.describe("`asc` sorts from A to Z, and `desc` from Z to A.")),
      z.strictObject({
        caseSensitive: z.boolean().check(z.describe("Whether case matters. If it does, `Z` comes before `a`.")),
        natural: z
          .boolean()
          .check(z.describe("Whether to compare digits as numbers, so that `item2` comes before `item10`.")),
        minKeys: z.int().check(z.minimum(2)).check(z.describe("Objects with fewer keys than this are not checked.")),
        allowLineSeparatedGroups: z
          .boolean()
          .check(z.describe("Whether a blank line starts a new group of keys, which is sorted separately.")),
        ignoreComputedKeys: z
          .boolean()
          .check(z.describe("Whether to skip computed keys. The keys after one then start a new group.")),
      }),
    ]),
    defaultOptions: [
      "asc",
      { caseSensitive: true, natural: false, minKeys: 2, allowLineSeparatedGroups: false, ignoreComputedKeys: false },
    ],
    messages: { unsorted: "The key `{{name}}` belongs before `{{previous}}`." },
  },
  create(context) {
    const { sourceCode } = context;
    const [direction, { caseSensitive, natural, minKeys, allowLineSeparatedGroups, ignoreComputedKeys }] =
      context.options;

    function isInOrder(earlier: string, later: string): boolean {
      const low = direction === "asc" ? earlier : later;
      const high = direction === "asc" ? later : earlier;
      const a = caseSensitive ? low : low.toLowerCase();
      const b = caseSensitive ? high : high.toLowerCase();
      return natural ? naturalCompare(a, b) <= 0 : a <= b;
    }

    return {
      ObjectExpression({ properties }) {
        if (properties.length < minKeys) return;
        let previous: string | undefined;
        properties.forEach((property, index) => {
          if (property.type !== "Property" || (ignoreComputedKeys && property.computed)) {
            previous = undefined;
            return;
          }
          if (
            allowLineSeparatedGroups &&
            index > 0 &&
            hasBlankLineBetween(sourceCode, properties[index - 1]!, property)
          )
            previous = undefined;
          const name = property.key.type === "Identifier" ? property.key.name : staticPropertyName(property);
          if (name === undefined) return;
          if (previous !== undefined && !isInOrder(previous, name))
            context.report({ node: property.key, messageId: "unsorted", data: { name, previous } });
          previous = name;
        });
      },
    };
  },
});

/** A blank line inside a comment does not count. */
function hasBlankLineBetween(sourceCode: SourceCode, left: AST.Node, right: AST.Node): boolean {
  const hasBlankLine = (start: number, end: number): boolean =>
    sourceCode.text
      .slice(start, end)
      .split(LINE_BREAK)
      .slice(1, -1)
      .some((line) => line.trim() === "");
  let from = left.range[1];
  for (const { range } of sourceCode.getCommentsInside({ range: [from, right.range[0]] })) {
    if (hasBlankLine(from, range[0])) return true;
    from = range[1];
  }
  return hasBlankLine(from, right.range[0]);
}
