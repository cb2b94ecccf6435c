import type { TSAsExpression, TSTypeAssertion } from "../../ast/index.js";
import { referencedName } from "../../helpers/typescript/type-syntax.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { holdsAny, leaksAny } from "../../types/questions/any.js";
import { isAny, isUnknown } from "../../types/questions/parts.js";
import type { Types } from "../../types/types.js";
import type { Type } from "../../types/typescript.js";

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require a type assertion to claim only what the compiler can prove",
      why: "An assertion runs no code. If it is wrong, the program fails later and in another place. A type guard really tests the value.",
      bad: ["const input = document.activeElement as HTMLInputElement;", "const size = JSON.parse('1') as number;"],
      good: ["const size = 1 as number | undefined;", "const data = JSON.parse('1') as unknown;"],
    },
    messages: {
      unproven:
        "Nothing checks this step from `{{source}}` to `{{target}}`. Use a type guard, or correct the type of the value.",
    },
  },
  create(context, types) {
    function check(node: TSAsExpression | TSTypeAssertion): void {
      if (node.typeAnnotation.type === "TSUnknownKeyword" || referencedName(node.typeAnnotation) === "const") return;
      const [source, target] = [types.typeOf(node.expression), types.typeOf(node.typeAnnotation)];
      const isProven = holdsAny(types, source) || holdsAny(types, target) ? fitsDespiteAny : fits;
      if (!isProven(types, source, target))
        context.report({
          node,
          messageId: "unproven",
          data: { source: types.textOf(source), target: types.textOf(target) },
        });
    }
    return { TSAsExpression: check, TSTypeAssertion: check };
  },
});

/** Whether a variable of the source type could be assigned to the target. Unlike a literal, it may have more properties. */
function fits(types: Types, source: Type, target: Type): boolean {
  return types.isAssignable(source, target) || types.isAssignable(types.checker.getWidenedType(source), target);
}

/** `any` fits everything, so a fit proves something only if the two types agree on where they have it. */
function fitsDespiteAny(types: Types, source: Type, target: Type): boolean {
  if (!types.isTrusted || isUnknown(target)) return true;
  const agree = isAny(source) === isAny(target) && !leaksAny(types, source, target) && !leaksAny(types, target, source);
  return agree && fits(types, source, target);
}
