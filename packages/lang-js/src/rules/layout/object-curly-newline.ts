import type { Fix, Range } from "@polyglint/core";
import * as z from "zod/mini";
import type { NodeOfType } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { bracesAround, bracketsOf, insideOf, namedSpecifiers } from "./brackets.js";
import { hasComment, hasLineBreak, type Side } from "./gaps.js";
import { BREAK_MESSAGES, checkBreak, fixBreak } from "./line-breaks.js";
import { alwaysOrNever, hasAnyKey, optionalCount, optionalFlag } from "./options.js";

const breaks = z.union([
  alwaysOrNever,
  z
    .strictObject({
      multiline: optionalFlag.check(
        z.describe("Whether to require the line breaks when the content spans several lines."),
      ),
      minProperties: optionalCount.check(
        z.describe("The line breaks are required when there are at least this many properties or names."),
      ),
      consistent: optionalFlag.check(z.describe("Whether to allow the line breaks when both braces have one.")),
    })
    .check(hasAnyKey),
]);
const KINDS = ["ObjectExpression", "ObjectPattern", "ImportDeclaration", "ExportDeclaration"] as const;
const breaksByKind = z.partialRecord(z.enum(KINDS), breaks).check(hasAnyKey);

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require or disallow line breaks inside the braces of an object, an import or an export",
      why: "The start and the end of an object are easier to find when both braces are placed in the same way.",
      bad: ["const point = {\n  x: 1 };", { code: "const point = { x: 1, y: 2 };", options: [{ minProperties: 2 }] }],
      good: ["const point = { x: 1 };", "const point = {\n  x: 1\n};"],
    },
    fixable: "whitespace",
    schema: z.tuple([
      z
        .optional(z.union([breaks, breaksByKind]))
        .check(
          z.describe(
            "`always` requires a line break after `{` and before `}`, and `never` disallows both. With an object of conditions, they are required if any condition is met, and disallowed otherwise. The keys `ObjectExpression`, `ObjectPattern`, `ImportDeclaration` and `ExportDeclaration` each take their own setting. The default is `{ consistent: true }`.",
          ),
        ),
    ]),
    messages: BREAK_MESSAGES,
  },
  create(context) {
    const { sourceCode } = context;
    const [option] = context.options;

    function check(kind: (typeof KINDS)[number], pair: Range, count: number): void {
      const setting = (isByKind(option) ? option[kind] : option) ?? { consistent: true };
      const [opening, closing] = insideOf(sourceCode, pair);
      const wanted =
        typeof setting === "string"
          ? setting === "always"
          : count >= (setting.minProperties || Infinity) ||
            (setting.multiline && count > 0 && hasLineBreak(sourceCode, [opening.space[1], closing.space[0]])) ||
            (setting.consistent && hasLineBreak(sourceCode, opening.gap) && hasLineBreak(sourceCode, closing.gap));
      checkBreak(context, opening, wanted ?? false, fixUnlessCommented);
      checkBreak(context, closing, wanted ?? false, fixUnlessCommented);
    }

    function checkObject(node: NodeOfType<"ObjectExpression" | "ObjectPattern">): void {
      check(node.type, bracketsOf(sourceCode, node), node.properties.length);
    }

    function checkSpecifiers(node: NodeOfType<"ImportDeclaration" | "ExportNamedDeclaration">): void {
      const specifiers = namedSpecifiers(node);
      const kind = node.type === "ImportDeclaration" ? node.type : "ExportDeclaration";
      if (specifiers.length > 0) check(kind, bracesAround(sourceCode, specifiers), specifiers.length);
    }

    return {
      ObjectExpression: checkObject,
      ObjectPattern: checkObject,
      ImportDeclaration: checkSpecifiers,
      ExportNamedDeclaration: checkSpecifiers,
    };
  },
});

function isByKind(option: string | object | undefined): option is z.output<typeof breaksByKind> {
  return typeof option === "object" && KINDS.some((kind) => kind in option);
}

/** Only the author knows whether a comment beside a brace belongs on the brace's line. */
function fixUnlessCommented(sourceCode: SourceCode, side: Side, wanted: boolean): Fix | null {
  return hasComment(side) ? null : fixBreak(sourceCode, side, wanted);
}
