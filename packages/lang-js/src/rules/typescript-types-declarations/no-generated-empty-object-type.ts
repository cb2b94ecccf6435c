import type { Node } from "../../ast/index.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { memoized } from "../../types/memo.js";
import { canBe, hasFlag, unionMembers } from "../../types/questions/parts.js";
import type { Types } from "../../types/types.js";
import { ObjectFlags, type Type, TypeFlags } from "../../types/typescript.js";

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a generic type or an intersection whose result is the empty object type",
      why: "`{}` accepts every value but `null` and `undefined`. As a result it is seldom meant: `Omit` of a union often gives it.",
      bad: ["type User = { id: number; name: string } | null;\ntype Draft = Omit<User, 'id'>;"],
      good: ["type User = { id: number; name: string } | null;\ntype Draft = Omit<NonNullable<User>, 'id'>;"],
    },
    messages: { empty: "This type comes out as `{}`, which accepts every value but `null` and `undefined`." },
  },
  create(context, types) {
    function check(node: Node): void {
      // In an intersection, `{}` does no harm while another member has properties.
      if (node.parent?.type === "TSIntersectionType") return;
      if (unionMembers(types.typeOf(node)).some((member) => isEmpty(types, member)) && types.isTrusted)
        context.report({ node, messageId: "empty" });
    }
    return {
      TSIntersectionType: check,
      TSTypeReference(node) {
        if (node.typeArguments) check(node);
      },
    };
  },
});

/** A class or an interface without members is written that way on purpose, and does not count. */
const isEmpty = memoized((_: Types, type: Type): boolean => {
  if (!type.isObjectType() || !(type.objectFlags & (ObjectFlags.Anonymous | ObjectFlags.Mapped))) return false;
  const hasOpenKeys = (): boolean =>
    type.isMappedType() && canBe(type.getConstraintType(), (key) => hasFlag(key, TypeFlags.Instantiable));
  return (
    type.getProperties().length === 0 &&
    type.getIndexInfos().length + type.getCallSignatures().length + type.getConstructSignatures().length === 0 &&
    !hasOpenKeys()
  );
});
