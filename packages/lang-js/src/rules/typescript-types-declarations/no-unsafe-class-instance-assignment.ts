import { defineTypedRule } from "../../types/define-typed-rule.js";
import { memoized } from "../../types/memo.js";
import { targetOf } from "../../types/questions/members.js";
import {
  canBe,
  constrainedMembers,
  intersectionMembers,
  isPrimitive,
  unionMembers,
} from "../../types/questions/parts.js";
import type { Types } from "../../types/types.js";
import { ObjectFlags, type Type } from "../../types/typescript.js";
import { findPosed, isAssertion, type Judge, onHandover, outcomesOf } from "./handovers.js";

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow an object that only looks like an instance where a class is expected",
      why: "The compiler compares only the members. The object has not run the constructor, and fails `instanceof`.",
      bad: ["class Money { cents = 0; }\nconst price: Money = { cents: 250 };"],
      good: [
        "class Money { cents = 0; }\nconst price: Money = new Money();",
        "interface Money { cents: number }\nconst price: Money = { cents: 250 };",
      ],
    },
    messages: { lookalike: "An instance of `{{name}}` is expected here, but this value may not come from that class." },
  },
  create(context, types) {
    /** An assertion that picks the real instances from a union lets no other object in. */
    const picksInstances = (source: Type, target: Type): boolean =>
      constrainedMembers(types, source).some(
        (member) => classesOf(types, member).length > 0 && !findPosed(types, member, target, { judge }),
      );

    return onHandover((value, handover) => {
      // The elements of an array literal are checked where they stand.
      const objects = outcomesOf(value).filter(
        (node) =>
          node.type !== "ArrayExpression" &&
          node.type !== "Literal" &&
          canBe(types.constrainedTypeOf(node), (part) => part.isObjectType()),
      );
      const target = objects.length > 0 ? types.contextualTypeOf(value) : undefined;
      if (!target) return;
      const isExcused = isAssertion(handover) ? picksInstances : undefined;
      for (const node of objects) {
        const source = types.typeOf(node);
        // The properties of an object literal are checked where they stand too.
        const posed =
          node.type === "ObjectExpression"
            ? judge(types, source, unionMembers(target))
            : findPosed(types, source, target, { judge, isExcused });
        if (posed)
          context.report({
            node: isAssertion(handover) ? handover : node,
            messageId: "lookalike",
            data: { name: types.textOf(posed) },
          });
      }
    });
  },
});

/** The classes that a type is, or extends at any depth. */
const classesOf: (types: Types, type: Type) => readonly Type[] = memoized((types: Types, type: Type) => {
  if (type.isIntersectionType()) return type.getTypes().flatMap((each) => classesOf(types, types.constraintOf(each)));
  const target = targetOf(type);
  if (!target.isClassOrInterface()) return [];
  const inherited = (target.getBaseTypes() ?? []).flatMap((base) => classesOf(types, base));
  return target.objectFlags & ObjectFlags.Class ? [target, ...inherited] : inherited;
}, []);

/** A `Readonly<Money>` is still an instance of `Money`. */
function withoutReadonly(types: Types, type: Type): Type {
  const inner = type.isMappedType() && type.getAliasSymbol()?.name === "Readonly" && type.getAliasTypeArguments()[0];
  return inner ? types.constraintOf(inner) : type;
}

const judge: Judge = (types, source, targets) => {
  const parts = intersectionMembers(source);
  const demanding = targets.find((target) => classesOf(types, target).length > 0);
  if (!demanding || parts.some(isPrimitive) || !parts.some((part) => part.isObjectType())) return undefined;
  const own = parts.flatMap((part) => classesOf(types, withoutReadonly(types, types.constraintOf(part))));
  const fits = (target: Type): boolean => {
    const demanded = classesOf(types, target);
    return demanded.length > 0 ? demanded.every((each) => own.includes(each)) : types.isAssignable(source, target);
  };
  return targets.some(fits) ? undefined : demanding;
};
