import * as z from "zod/mini";
import type { NodeOfType } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { isMultiline, isOnSameLine } from "../../helpers/text/lines.js";
import { hasComment, hasLineBreak } from "./gaps.js";
import { breakLine } from "./line-breaks.js";
import { alwaysOrNever, optionalCount, optionalFlag } from "./options.js";
import { joinItems, neighbours, rangeBetween, separatorAfter } from "./separators.js";

const allowances = {
  allowAllPropertiesOnSameLine: optionalFlag.check(
    z.describe("Whether to allow an object whose properties are all on one line."),
  ),
  allowMultiplePropertiesPerLine: optionalFlag.check(z.describe("An older name of `allowAllPropertiesOnSameLine`.")),
};
const conditions = {
  multiline: optionalFlag.check(z.describe("Whether to require line breaks when any property spans several lines.")),
  minProperties: optionalCount.check(
    z.describe("Line breaks are required when the object has at least this many properties."),
  ),
  minLongformProperties: optionalCount.check(
    z.describe(
      "Line breaks are required when at least this many properties are written in full. A shorthand such as `{ a }` does not count.",
    ),
  ),
};
const when = z.union([alwaysOrNever, z.strictObject({ ...conditions, ...allowances })]);

type Properties = NodeOfType<"ObjectExpression">["properties"];

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require or disallow line breaks between the properties of an object",
      why: "With a property on each line, a diff shows just the properties that changed.",
      bad: [
        "const point = { x: 1, y: 2 };",
        { code: "const point = { x,\n  y };", options: ["never"] },
        { code: "const point = { x: 1, y: 2, z };", options: [{ multiline: true, minLongformProperties: 2 }] },
      ],
      good: [
        "const point = {\n  x: 1,\n  y: 2\n};",
        { code: "const point = { x: 1, y: 2 };", options: [{ allowAllPropertiesOnSameLine: true }] },
        { code: "const point = { x, y };", options: [{ minProperties: 3 }] },
      ],
    },
    fixable: "whitespace",
    schema: z.tuple([
      when.check(
        z.describe(
          "`always` requires a line break between properties, and `never` disallows it. With an object of conditions, it is required if any condition is met, and disallowed otherwise. An object without conditions means `always`.",
        ),
      ),
      z.optional(z.strictObject(allowances)),
    ]),
    defaultOptions: ["always"],
    messages: {
      missingBreak: "Start this property on a new line.",
      unwantedBreak: "Put this property on the same line as the previous one.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [first, second] = context.options;
    const allowsOneLine = [first, second].some(
      (option) =>
        typeof option === "object" && (option.allowAllPropertiesOnSameLine || option.allowMultiplePropertiesPerLine),
    );

    function isOnOneLine(properties: Properties): boolean {
      const start = sourceCode.getFirstToken(properties[0]!)!;
      return isOnSameLine(sourceCode, start, sourceCode.getLastToken(properties.at(-1)!)!);
    }

    return {
      ObjectExpression({ properties }) {
        if (properties.length < 2) return;
        const wanted = wantsBreaks(sourceCode, first, properties);
        if (wanted && allowsOneLine && isOnOneLine(properties)) return;
        for (const [previous, property] of neighbours(properties)) {
          if (hasLineBreak(sourceCode, rangeBetween(previous, property)) === wanted) continue;
          const separator = separatorAfter(sourceCode, previous);
          context.report({
            node: sourceCode.getFirstToken(property)!,
            messageId: wanted ? "missingBreak" : "unwantedBreak",
            fix: () => {
              if (!wanted) return joinItems(sourceCode, separator);
              return hasComment(separator.after) ? null : breakLine(sourceCode, separator.after.gap);
            },
          });
        }
      },
    };
  },
});

function wantsBreaks(sourceCode: SourceCode, option: z.output<typeof when>, properties: Properties): boolean {
  if (typeof option === "string") return option === "always";
  const { multiline, minProperties, minLongformProperties } = option;
  // An object without any condition is ESLint's option, which goes with "always".
  if ((multiline ?? minProperties ?? minLongformProperties) === undefined) return true;
  if (minProperties && properties.length >= minProperties) return true;
  if (minLongformProperties && properties.filter(isLongform).length >= minLongformProperties) return true;
  return multiline === true && properties.some((property) => isMultiline(sourceCode, property));
}

function isLongform(property: Properties[number]): boolean {
  return property.type !== "Property" || !property.shorthand;
}
