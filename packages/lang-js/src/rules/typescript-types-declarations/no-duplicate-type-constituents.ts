import type { Fix } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node, TSIntersectionType, TSUnionType } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { removeCode } from "../../helpers/fixes/edits.js";
import { rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { haveSameTokens } from "../../helpers/text/same-tokens.js";
import { nextTokenStart, previousTokenEnd } from "../../helpers/text/scan.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { hasFlag, isPrimitive } from "../../types/questions/parts.js";
import { type Type, TypeFlags } from "../../types/typescript.js";

type List = TSUnionType | TSIntersectionType;

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the same type twice in a union or an intersection",
      why: "The second one changes nothing. Often another type was meant.",
      bad: [
        "type Id = string;\ntype Key = Id | number | string;",
        "declare function greet(name?: string | undefined): void;",
      ],
      good: ["type Key = string | number;", "declare function greet(name?: string): void;"],
    },
    fixable: "code",
    schema: z.tuple([
      z.strictObject({
        ignoreIntersections: z.boolean().check(z.describe("Whether to skip types that are joined with `&`.")),
        ignoreUnions: z.boolean().check(z.describe("Whether to skip types that are joined with `|`.")),
      }),
    ]),
    defaultOptions: [{ ignoreIntersections: false, ignoreUnions: false }],
    messages: {
      repeated: "This is the same type as `{{first}}`, which is already listed.",
      implied: "The parameter is optional, so its type already has `undefined`.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;
    const [{ ignoreIntersections, ignoreUnions }] = context.options;

    function check(outermost: List): void {
      if (outermost.parent.type === outermost.type) return;
      const holder = outermost.parent.type === "TSTypeAnnotation" ? outermost.parent.parent : undefined;
      const isOptional = outermost.type === "TSUnionType" && !!holder && isOptionalParameter(holder);
      const listed = new Map<Type, Node>();

      // Each object type and function type is new to the compiler, so only its text shows a repeat.
      const twinOf = (node: Node, type: Type): Node | undefined =>
        listed.get(type) ??
        (isPrimitive(type)
          ? undefined
          : [...listed.values()].find((other) => other.type === node.type && haveSameTokens(sourceCode, other, node)));

      (function visit(list: List): void {
        for (const node of list.types) {
          const type = types.typeOf(node);
          if (type.isErrorType()) continue;
          const first = twinOf(node, type);
          const fix = (): Fix[] | null => removeMember(sourceCode, list, node);
          if (first) context.report({ node, messageId: "repeated", data: { first: sourceCode.getText(first) }, fix });
          else if (isOptional && hasFlag(type, TypeFlags.Undefined))
            context.report({ node, messageId: "implied", fix });
          else {
            if (node.type === list.type) visit(node);
            if (!listed.has(type)) listed.set(type, node);
          }
        }
      })(outermost);
    }

    return { ...(!ignoreUnions && { TSUnionType: check }), ...(!ignoreIntersections && { TSIntersectionType: check }) };
  },
});

function isOptionalParameter(node: Node): boolean {
  const { parent } = node;
  return "optional" in node && !!node.optional && !!parent && "params" in parent;
}

/** The first two members claim the same operator, so one pass of fixes never empties a list. */
function removeMember(sourceCode: SourceCode, { types: members }: List, node: Node): Fix[] | null {
  if (members.length === 1) return null;
  const range = rangeWithParentheses(sourceCode, node);
  const operator =
    node === members[0] ? nextTokenStart(sourceCode, range[1]) : previousTokenEnd(sourceCode, range[0]) - 1;
  return removeCode(sourceCode, [operator, operator + 1], range);
}
