import type { Fix, SourceCode } from "@polyglint/core";
import naturalCompare from "natural-compare";
import * as z from "zod/mini";
import { defineRule } from "../../../define-rule.js";
import { endOf, keyOf, type JsonSyntax, type PropertyNode } from "../../../syntax/ast.js";
import { orderMayMatter } from "./order-matters.js";
import { reorder } from "./reorder.js";

/** One fix sorts a whole group. A copy of it on every problem of a huge group would make the output quadratic. */
const MAX_FIXES_PER_GROUP = 20;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require the keys of an object to be sorted",
      why: "A key in a sorted object is quick to find, and additions rarely cause merge conflicts.",
      bad: [
        '{ "zod": 1, "ajv": 2 }',
        { code: '{ "v10": 1, "v9": 2 }', options: ["asc", { natural: true }] },
        { code: '{ "exports": { "node": "./node.js", "default": "./web.js" } }', filename: "package.json" },
      ],
      good: [
        '{ "ajv": 2, "zod": 1 }',
        { code: '{\n  "name": 1,\n\n  "files": 2\n}', options: ["asc", { allowLineSeparatedGroups: true }] },
      ],
    },
    fixable: "code",
    hasSuggestions: true,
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
      }),
    ]),
    defaultOptions: ["asc", { caseSensitive: true, natural: false, minKeys: 2, allowLineSeparatedGroups: false }],
    messages: {
      unsorted: "The key `{{key}}` belongs before `{{previous}}` in {{order}} order.",
      sort: "Sort the keys. Check first that nothing depends on their order.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [direction, { caseSensitive, natural, minKeys, allowLineSeparatedGroups }] = context.options;
    const order = [!caseSensitive && "case-insensitive", natural && "natural", `${direction}ending`]
      .filter(Boolean)
      .join(" ");
    const compareNames = natural ? naturalCompare : compareCodeUnits;
    const sign = direction === "asc" ? 1 : -1;

    function nameOf(property: PropertyNode): string {
      const { value } = keyOf(property);
      return caseSensitive ? value : value.toLowerCase();
    }

    function compare(a: PropertyNode, b: PropertyNode): number {
      return sign * compareNames(nameOf(a), nameOf(b));
    }

    function hasUnknownKey(property: PropertyNode): boolean {
      const key = keyOf(property);
      return context.embedding!.holes.some(([start, end]) => start < endOf(key) && key.offset < end);
    }

    function checkGroup(group: PropertyNode[], isSafe: () => boolean): void {
      let fix: Fix | null | undefined;
      // The sort is stable, so the last of two equal keys still wins.
      const sort = (): Fix | null => (fix ??= reorder(sourceCode, group, group.toSorted(compare)));
      let problems = 0;
      for (let index = 1; index < group.length; index++) {
        const [previous, property] = [group[index - 1]!, group[index]!];
        if (compare(previous, property) <= 0) continue;
        const isFixed = ++problems <= MAX_FIXES_PER_GROUP;
        context.report({
          node: keyOf(property),
          messageId: "unsorted",
          data: { key: sourceCode.getText(keyOf(property)), previous: sourceCode.getText(keyOf(previous)), order },
          ...(isFixed && (isSafe() ? { fix: sort } : { suggest: [{ messageId: "sort", fix: sort }] })),
        });
      }
    }

    return {
      object(node) {
        const { children } = node;
        if (children.length < minKeys || (context.embedding && children.some(hasUnknownKey))) return;
        const groups = allowLineSeparatedGroups ? splitAtBlankLines(sourceCode, children) : [children];
        let isSafe: boolean | undefined;
        for (const group of groups)
          checkGroup(group, () => (isSafe ??= !orderMayMatter(node, context.physicalFilename)));
      },
    };
  },
});

function compareCodeUnits(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

function splitAtBlankLines(sourceCode: SourceCode<JsonSyntax>, properties: PropertyNode[]): PropertyNode[][] {
  const groups: PropertyNode[][] = [];
  properties.forEach((property, index) => {
    const previous = properties[index - 1];
    if (!previous || hasBlankLine(sourceCode.text.slice(endOf(previous), property.offset))) groups.push([]);
    groups.at(-1)!.push(property);
  });
  return groups;
}

/** In the text between two properties. A blank line inside a comment does not count. */
function hasBlankLine(gap: string): boolean {
  return /\n[ \t]*\n/.test(gap.replace(/\/\/[^\r\n]*|\/\*[^]*?\*\//g, "#").replace(/\r\n?/g, "\n"));
}
