import type { TSAsExpression, TSTypeAssertion } from "../../ast/index.js";
import { referencedName } from "../../helpers/typescript/type-syntax.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { holdsAny, leaksAny } from "../../types/questions/any.js";
import { isAny } from "../../types/questions/parts.js";
import type { Types } from "../../types/types.js";
import type { Type } from "../../types/typescript.js";

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a type assertion that narrows a type",
      why: "Nothing checks that the value has the narrower type. A type guard does check it.",
      bad: ["const input = document.activeElement as HTMLInputElement;", "const size = JSON.parse('1') as number;"],
      good: ["const size = 1 as number | undefined;", "const data = JSON.parse('1') as unknown;"],
    },
    messages: {
      fromAny: "This asserts `{{target}}` for a value of type `{{source}}`, and nothing checks it.",
      toAny: "An assertion to `{{target}}` turns off type checks for this value.",
      generic: "`{{target}}` can stand for a narrower type than `{{source}}`, so this assertion may be wrong.",
      narrower: "Not every `{{source}}` is a `{{target}}`, so this assertion may be wrong.",
    },
  },
  create(context, types) {
    function check(node: TSAsExpression | TSTypeAssertion): void {
      if (node.typeAnnotation.type === "TSUnknownKeyword" || referencedName(node.typeAnnotation) === "const") return;
      const [source, target] = [types.typeOf(node.expression), types.typeOf(node.typeAnnotation)];
      const messageId = riskOf(types, source, target);
      if (!messageId || (!types.isTrusted && (holdsAny(types, source) || holdsAny(types, target)))) return;
      context.report({ node, messageId, data: { source: types.textOf(source), target: types.textOf(target) } });
    }
    return { TSAsExpression: check, TSTypeAssertion: check };
  },
});

function riskOf(types: Types, source: Type, target: Type): "fromAny" | "toAny" | "generic" | "narrower" | undefined {
  if (leaksAny(types, source, target)) return "fromAny";
  if (isAny(target) ? !isAny(source) : leaksAny(types, target, source)) return "toAny";
  // Only its widened type lets an object literal have more properties than the target.
  if (types.isAssignable(source, target) || types.isAssignable(types.checker.getWidenedType(source), target))
    return undefined;
  return target.isTypeParameter() ? "generic" : "narrower";
}
