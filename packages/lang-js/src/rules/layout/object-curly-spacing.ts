import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node, NodeOfType } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { bracesAround, bracketsOf, insideOf, isEmpty, namedSpecifiers, ownerOf } from "./brackets.js";
import { leadsToLineComment, upToComment } from "./gaps.js";
import { alwaysOrNever, optionalFlag } from "./options.js";
import { checkSpace, SPACE_MESSAGES } from "./spaces.js";

const NESTED = new Set([
  "ArrayExpression",
  "ObjectExpression",
  "ObjectPattern",
  "TSTupleType",
  "TSTypeLiteral",
  "TSMappedType",
]);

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
    schema: z.tuple([alwaysOrNever, z.strictObject({ arraysInObjects: optionalFlag, objectsInObjects: optionalFlag })]),
    defaultOptions: ["never", {}],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const { sourceCode } = context;
    const [mode, { arraysInObjects, objectsInObjects }] = context.options;
    const isSpaced = mode === "always";

    function wantsSpaceAfter(lastCharacter: number, node: Node): boolean {
      const character = sourceCode.text[lastCharacter];
      const exception = character === "]" ? arraysInObjects : character === "}" ? objectsInObjects : undefined;
      if (exception !== !isSpaced) return isSpaced;
      return NESTED.has(ownerOf(sourceCode, lastCharacter, node).type) ? exception : isSpaced;
    }

    function checkPair(node: Node, pair: Range): void {
      const [opening, closing] = insideOf(sourceCode, pair);
      if (isEmpty(opening, pair)) return;
      if (isSpaced || !leadsToLineComment(sourceCode, opening)) checkSpace(context, upToComment(opening), isSpaced);
      checkSpace(context, upToComment(closing), wantsSpaceAfter(closing.space[0] - 1, node));
    }

    function check(node: Node): void {
      checkPair(node, bracketsOf(sourceCode, node));
    }

    function checkSpecifiers(node: NodeOfType<"ImportDeclaration" | "ExportNamedDeclaration">): void {
      const specifiers = namedSpecifiers(node);
      if (specifiers.length > 0) checkPair(node, bracesAround(sourceCode, specifiers));
    }

    return {
      ObjectExpression: check,
      ObjectPattern: check,
      TSTypeLiteral: check,
      TSMappedType: check,
      TSInterfaceBody: check,
      TSEnumBody: check,
      ImportDeclaration: checkSpecifiers,
      ExportNamedDeclaration: checkSpecifiers,
    };
  },
});
