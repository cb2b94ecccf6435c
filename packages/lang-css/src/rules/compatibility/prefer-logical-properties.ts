import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import { defineRule } from "../../define-rule.js";
import { keywordsOf } from "../../facts/grammar.js";
import { hasVendorPrefix, isCustomName } from "../../syntax/names.js";
import { flatten, keywordOf, setsProperty } from "../../syntax/queries.js";

/** The logical words for the physical ones, in horizontal text that runs from left to right. */
const SIDES = { top: "block-start", bottom: "block-end", left: "inline-start", right: "inline-end" };
const SIZES = { width: "inline-size", height: "block-size" };
const AXES = { x: "inline", y: "block" };
const CORNERS = {
  "top-left": "start-start",
  "top-right": "start-end",
  "bottom-left": "end-start",
  "bottom-right": "end-end",
};

/** Each pattern once for each word, which takes the place of its `*`. */
function pairs(words: Record<string, string>, patterns: string): [string, string][] {
  return patterns
    .split(" ")
    .flatMap((pattern) =>
      Object.entries(words).map(([physical, logical]): [string, string] => [
        pattern.replace("*", physical),
        pattern.replace("*", logical),
      ]),
    );
}

const PROPERTIES = new Map([
  ...Object.entries(SIDES).map(([side, logical]) => [side, `inset-${logical}`] as const),
  ...pairs(
    SIDES,
    "margin-* padding-* scroll-margin-* scroll-padding-* border-* border-*-color border-*-style border-*-width",
  ),
  ...pairs(SIZES, "* min-* max-* contain-intrinsic-*"),
  ...pairs(AXES, "overflow-* overscroll-behavior-*"),
  ...pairs(CORNERS, "border-*-radius"),
]);
const UNITS = new Map(pairs({ w: "i", h: "b" }, "v* sv* lv* dv* cq*"));

/** The words that a property may have for the logical twin of a keyword. Its grammar tells which one it takes. */
const TWINS = new Map([
  ["left", [SIDES.left, "start"]],
  ["right", [SIDES.right, "end"]],
  ["horizontal", [AXES.x, `${AXES.x}-axis`]],
  ["vertical", [AXES.y, `${AXES.y}-axis`]],
]);
/** What the grammars lack: https://www.w3.org/TR/css-logical-1/#caption-side */
const MORE_KEYWORDS = new Map([["caption-side", new Set([SIDES.left, SIDES.right])]]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require logical properties, keywords and units in place of physical ones",
      why: "`margin-inline-start` follows the direction of the text, so the layout also fits Arabic or Hebrew. `margin-left` does not.",
      bad: ["p { margin-left: 1em; }", "p { float: right; }", "p { inline-size: 50vw; }"],
      good: ["p { margin-inline-start: 1em; float: inline-end; inline-size: 50vi; }"],
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        allowProperties: z
          .array(z.enum([...PROPERTIES.keys()]))
          .check(z.describe("The physical properties to accept.")),
        allowUnits: z.array(z.enum([...UNITS.keys()])).check(z.describe("The physical units to accept.")),
      }),
    ]),
    defaultOptions: [{ allowProperties: [], allowUnits: [] }],
    messages: {
      physical: "Use the logical {{kind}} `{{logical}}` in place of `{{physical}}`.",
      replace: "Change it to `{{logical}}`.",
    },
  },
  create(context) {
    const [{ allowProperties, allowUnits }] = context.options;

    function report(range: Range, kind: string, physical: string, logical: string | undefined): void {
      if (logical === undefined) return;
      const data = { kind, physical, logical };
      context.report({
        range,
        messageId: "physical",
        data,
        suggest: [{ messageId: "replace", data, fix: (fixer) => fixer.replaceTextRange(range, logical) }],
      });
    }

    return {
      Declaration(node) {
        const { property, propertyRange, value } = node;
        if (isCustomName(property) || !setsProperty(node)) return;
        if (!allowProperties.includes(property)) report(propertyRange, "property", property, PROPERTIES.get(property));
        for (const part of flatten(value.children)) {
          const keyword = keywordOf(part);
          if (keyword !== undefined) report(part.range, "keyword", keyword, logicalKeyword(property, keyword));
          if (part.type !== "Dimension" || allowUnits.includes(part.unit)) continue;
          report([part.range[1] - part.unit.length, part.range[1]], "unit", part.unit, UNITS.get(part.unit));
        }
      },
    };
  },
});

function logicalKeyword(property: string, physical: string): string | undefined {
  const twins = TWINS.get(physical);
  if (!twins || hasVendorPrefix(property)) return undefined;
  const keywords = keywordsOf(property);
  // A property that places a box has several kinds of start, and none is sure to mean the same.
  if (!keywords || keywords.has("flex-start") || keywords.has("self-start")) return undefined;
  return twins.find((twin) => (keywords.has(physical) && keywords.has(twin)) || MORE_KEYWORDS.get(property)?.has(twin));
}
