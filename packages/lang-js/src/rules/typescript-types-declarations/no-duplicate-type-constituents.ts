import type { Fix } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node, TSIntersectionType, TSUnionType } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { removeCode } from "../../helpers/fixes/edits.js";
import { rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { contains } from "../../helpers/text/ranges.js";
import { haveSameTokens } from "../../helpers/text/same-tokens.js";
import { nextTokenStart, previousTokenEnd } from "../../helpers/text/scan.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { hasFlag, isPrimitive } from "../../types/questions/parts.js";
import type { Types } from "../../types/types.js";
import { type Type, TypeFlags } from "../../types/typescript.js";

type List = TSUnionType | TSIntersectionType;

interface Member {
  node: Node;
  type: Type;
  list: List;
}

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

    /** Each object type and function type is new to the compiler, so only its text shows a repeat. */
    const repeats = (later: Member, earlier: Member): boolean =>
      earlier.node.range[1] <= later.node.range[0] &&
      (earlier.type === later.type ||
        (!isPrimitive(later.type) &&
          earlier.node.type === later.node.type &&
          haveSameTokens(sourceCode, earlier.node, later.node)));

    function check(outermost: List): void {
      if (outermost.parent.type === outermost.type) return;
      const holder = outermost.parent.type === "TSTypeAnnotation" ? outermost.parent.parent : undefined;
      const implied =
        outermost.type === "TSUnionType" && holder && isOptionalParameter(holder)
          ? TypeFlags.Undefined
          : TypeFlags.None;
      const members = membersOf(types, outermost).filter(({ type }) => !type.isErrorType());
      const surplus = members
        .map((member) => ({ ...member, first: members.find((other) => repeats(member, other))?.node }))
        .filter(({ type, first }) => first !== undefined || hasFlag(type, implied));
      for (const { node, list, first } of surplus) {
        // A group that is surplus as a whole gets one report.
        if (surplus.some((group) => contains(group.node, list))) continue;
        context.report({
          node,
          messageId: first ? "repeated" : "implied",
          data: { first: first ? sourceCode.getText(first) : "" },
          fix: () => removeMember(sourceCode, list, node),
        });
      }
    }

    return { ...(!ignoreUnions && { TSUnionType: check }), ...(!ignoreIntersections && { TSIntersectionType: check }) };
  },
});

/** The members of a list in source order. A group in parentheses is a member, and so are its own members. */
function membersOf(types: Types, list: List): Member[] {
  return list.types.flatMap((node) => [
    { node, type: types.typeOf(node), list },
    ...(node.type === list.type ? membersOf(types, node) : []),
  ]);
}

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
