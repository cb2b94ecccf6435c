import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node, NodeOfType } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { bracesAround, bracketsOf, insideOf, isEmpty, namedSpecifiers } from "./brackets.js";
import { leadsToLineComment, upToComment } from "./gaps.js";
import { alwaysOrNever, optionalFlag } from "./options.js";
import { checkSpace, SPACE_MESSAGES } from "./spaces.js";

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require or disallow spaces inside the braces of an object, an object type, an import or an export",
      why: "Objects that are all spaced alike are quicker to scan.",
      bad: ["const point = { x: 1 };", { code: 'import {a} from "a";', options: ["always"] }],
      good: ["const point = {x: 1};"],
    },
    fixable: "whitespace",
    schema: z.tuple([
      alwaysOrNever.check(z.describe("`always` requires `{ a: 1 }`, and `never` requires `{a: 1}`.")),
      z.strictObject({
        arraysInObjects: optionalFlag.check(
          z.describe("Whether there is a space before a `}` that follows an array. This overrides the first option."),
        ),
        objectsInObjects: optionalFlag.check(
          z.describe("Whether there is a space before a `}` that follows an object. This overrides the first option."),
        ),
      }),
    ]),
    defaultOptions: ["never", {}],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const { sourceCode } = context;
    const [mode, { arraysInObjects, objectsInObjects }] = context.options;
    const isSpaced = mode === "always";
    /** What the options ask for after each array and object, by where it ends. Inner ones are left, and so noted, first. */
    const spaceAfter = new Map<number, boolean>();

    function noteEnd([, end]: Range, exception: boolean | undefined): void {
      if (exception !== undefined) spaceAfter.set(end, exception);
    }

    function checkPair(pair: Range): void {
      noteEnd(pair, objectsInObjects);
      const [opening, closing] = insideOf(sourceCode, pair);
      if (isEmpty(opening, pair)) return;
      if (isSpaced || !leadsToLineComment(sourceCode, opening)) checkSpace(context, upToComment(opening), isSpaced);
      checkSpace(context, upToComment(closing), spaceAfter.get(closing.space[0]) ?? isSpaced);
    }

    function check(node: Node): void {
      checkPair(bracketsOf(sourceCode, node));
    }

    function checkSpecifiers(node: NodeOfType<"ImportDeclaration" | "ExportNamedDeclaration">): void {
      const specifiers = namedSpecifiers(node);
      if (specifiers.length > 0) checkPair(bracesAround(sourceCode, specifiers));
    }

    return {
      ArrayExpression: ({ range }) => noteEnd(range, arraysInObjects),
      TSTupleType: ({ range }) => noteEnd(range, arraysInObjects),
      "ObjectExpression:exit": check,
      "ObjectPattern:exit": check,
      "TSTypeLiteral:exit": check,
      "TSMappedType:exit": check,
      "TSInterfaceBody:exit": check,
      "TSEnumBody:exit": check,
      ImportDeclaration: checkSpecifiers,
      ExportNamedDeclaration: checkSpecifiers,
    };
  },
});
