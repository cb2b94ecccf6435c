import type { Node, TSIntersectionType, TSUnionType } from "../../ast/index.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { hasFlag, isEnum, unionMembers } from "../../types/questions/parts.js";
import { type Type, TypeFlags } from "../../types/typescript.js";

/** The types that swallow all others in a list, and the one that changes nothing there. */
const EXTREMES = {
  TSUnionType: { absorbing: TypeFlags.Any | TypeFlags.Unknown, neutral: TypeFlags.Never },
  TSIntersectionType: { absorbing: TypeFlags.Any | TypeFlags.Never, neutral: TypeFlags.Unknown },
};

const PRIMITIVES = [
  { name: "string", whole: TypeFlags.String, literal: TypeFlags.StringLiteral | TypeFlags.TemplateLiteral },
  { name: "number", whole: TypeFlags.Number, literal: TypeFlags.NumberLiteral },
  { name: "bigint", whole: TypeFlags.BigInt, literal: TypeFlags.BigIntLiteral },
  { name: "boolean", whole: TypeFlags.Boolean, literal: TypeFlags.BooleanLiteral },
];

/** A member of a list, by the primitive types that it has as a whole and those of which it has only literals. */
interface Member {
  node: Node;
  wholes: string[];
  literals: string[];
  /** How many alternatives it has, and how many of those are literals. */
  size: number;
  literalCount: number;
}

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require each part of a type with `|` or `&` to make a difference to the result",
      why: "The type looks more exact than it is: `'auto' | string` is only `string`.",
      bad: ["type Width = 'auto' | string;", "type Reply = Error | unknown;", "type Port = 80 & number;"],
      good: ["type Width = 'auto' | number;", "type Width = 'auto' | (string & {});"],
    },
    messages: {
      absorbing: "With `{{type}}` in it, this whole type is just `{{type}}`, whatever else it lists.",
      unresolved: "The compiler cannot find out what `{{text}}` is, so this whole type accepts every value.",
      neutral: "This type is the same without `{{type}}`. Remove it.",
      covered: "`{{primitive}}` in this union already covers the literals of `{{text}}`.",
      narrower: "`{{primitive}}` adds nothing to `{{text}}` in this intersection.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;

    function membersOf(list: TSUnionType | TSIntersectionType): Member[] {
      const { absorbing, neutral } = EXTREMES[list.type];
      // In a return type, `| never` tells the reader that the function may throw.
      const owner = list.parent.parent;
      const isResult = list.type === "TSUnionType" && !!owner && "params" in owner && "returnType" in owner;
      return list.types.map((node) => {
        const type = types.typeOf(node);
        if (type.isErrorType()) {
          if (types.isTrusted)
            context.report({ node, messageId: "unresolved", data: { text: sourceCode.getText(node) } });
        } else if (hasFlag(type, isResult ? absorbing : absorbing | neutral)) {
          const messageId = hasFlag(type, absorbing) ? "absorbing" : "neutral";
          context.report({ node, messageId, data: { type: types.textOf(type) } });
        }
        return describe(node, type);
      });
    }

    function report(node: Node, messageId: "covered" | "narrower", primitive: string, literals: Node): void {
      context.report({ node, messageId, data: { primitive, text: sourceCode.getText(literals) } });
    }

    return {
      TSUnionType(list) {
        const members = membersOf(list);
        const wholes = new Set(members.flatMap((member) => member.wholes));
        for (const { node, literals } of members) {
          for (const primitive of literals) if (wholes.has(primitive)) report(node, "covered", primitive, node);
        }
      },
      TSIntersectionType(list) {
        const members = membersOf(list);
        const primitives = members.filter(({ size, wholes }) => size === 1 && wholes.length === 1);
        const reported = new Set<Node>();
        for (const { node, literals, size, literalCount } of members) {
          const wider = literals.map((name) => primitives.find(({ wholes }) => wholes[0] === name));
          if (literalCount < size || !wider[0] || wider.includes(undefined)) continue;
          // A union of literals is reported itself, as it may stand against several primitives.
          const place = size > 1 ? node : wider[0].node;
          if (!reported.has(place)) report(place, "narrower", literals.join(" | "), node);
          reported.add(place);
        }
      },
    };
  },
});

function describe(node: Node, type: Type): Member {
  const parts = unionMembers(type);
  const member: Member = { node, wholes: [], literals: [], size: parts.length, literalCount: 0 };
  for (const { name, whole, literal } of PRIMITIVES) {
    const count = parts.filter((part) => hasFlag(part, literal) && !isEnum(part)).length;
    // The compiler spells `boolean` as `false | true`.
    const isBoolean = name === "boolean" && count === 2;
    if (isBoolean) member.size--;
    if (isBoolean || parts.some((part) => hasFlag(part, whole))) member.wholes.push(name);
    else if (count > 0) {
      member.literals.push(name);
      member.literalCount += count;
    }
  }
  return member;
}
