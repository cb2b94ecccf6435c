import type { Node } from "../../ast/index.js";
import { isLogicalAssignmentOperator } from "../../helpers/syntax/operators.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { memoized } from "../../types/memo.js";
import { canBe, isEnum, isNumber, isString, mustBe } from "../../types/questions/parts.js";
import type { Types } from "../../types/types.js";
import type { Type } from "../../types/typescript.js";
import { findPosed, isAssertion, type Judge, onHandover, outcomesOf } from "./handovers.js";

/** These combine the members of an enum of bit flags into another value of it. */
const FLAG_OPERATOR = /^[&|^~]=?$/;

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a plain number or string where an enum is expected",
      why: "The compiler accepts any `number` for a numeric enum. The value may match no member, or only by chance.",
      bad: [
        "enum Level { Low, High }\nconst level: Level = 1;",
        "enum Level { Low, High }\ndeclare let level: Level;\nlevel++;",
      ],
      good: [
        "enum Level { Low, High }\nconst level: Level = Level.High;",
        "enum Access { Read = 1, Write = 2 }\nconst all: Access = Access.Read | Access.Write;",
      ],
    },
    messages: {
      foreign: "A member of the enum `{{name}}` is expected here, but the value does not come from that enum.",
      arithmetic: "The result of this operation may be no member of the enum `{{name}}`.",
    },
  },
  create(context, types) {
    function check(value: Node, node: Node, expectedType: () => Type | undefined): void {
      // Only an assertion lets a string pass as an enum.
      const mayPose = (part: Type): boolean =>
        part.isObjectType() || isNumber(part) || (isString(part) && (isAssertion(node) || isKey(value)));
      const sources = operandsOf(value)
        .map((each) => types.constrainedTypeOf(each))
        .filter((type) => canBe(type, mayPose));
      const target = sources.length > 0 ? expectedType() : undefined;
      const posed = target && sources.map((source) => findPosed(types, source, target, { judge })).find(Boolean);
      if (posed) context.report({ node, messageId: "foreign", data: { name: types.textOf(posed) } });
    }

    function checkArithmetic(node: Node, operand: Node): void {
      const type = types.typeOf(operand);
      if (mustBe(type, isEnum))
        context.report({ node, messageId: "arithmetic", data: { name: types.textOf(enumOf(types, type)) } });
    }

    return {
      ...onHandover((value, handover) => check(value, handover, () => types.contextualTypeOf(value))),
      UpdateExpression: (node) => checkArithmetic(node, node.argument),
      "AssignmentExpression:exit"(node) {
        if (FLAG_OPERATOR.test(node.operator)) check(node.right, node, () => types.typeOf(node.left));
        else if (node.operator !== "=" && !isLogicalAssignmentOperator(node.operator)) checkArithmetic(node, node.left);
      },
      MemberExpression({ object, property, computed }) {
        const owner = computed ? types.typeOf(object) : undefined;
        if (owner?.isMappedType() && !owner.getNameType()) check(property, property, () => owner.getConstraintType());
      },
    };
  },
});

/** The values that must each come from the enum. The parts of an array or object literal are checked where they stand. */
function operandsOf(value: Node): Node[] {
  return outcomesOf(value).flatMap((node) => {
    if (node.type === "BinaryExpression" && FLAG_OPERATOR.test(node.operator))
      return [node.left, node.right].flatMap(operandsOf);
    if (node.type === "UnaryExpression" && FLAG_OPERATOR.test(node.operator)) return operandsOf(node.argument);
    return node.type === "ArrayExpression" || node.type === "ObjectExpression" ? [] : node;
  });
}

function isKey({ parent }: Node): boolean {
  return parent?.type === "MemberExpression";
}

const enumOf = memoized((types: Types, member: Type): Type => types.checker.getBaseTypeOfLiteralType(member));

const judge: Judge = (types, source, targets) => {
  const member = isNumber(source) || isString(source) ? targets.find(isEnum) : undefined;
  const fits = (target: Type): boolean =>
    isEnum(target)
      ? isEnum(source) && enumOf(types, source) === enumOf(types, target)
      : types.isAssignable(source, target);
  return member && !targets.some(fits) ? enumOf(types, member) : undefined;
};
