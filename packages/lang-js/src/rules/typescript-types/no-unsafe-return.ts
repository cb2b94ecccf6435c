import type { FunctionNode, Node } from "../../ast/index.js";
import { enclosingFunction } from "../../helpers/functions/functions.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { isAnyArray } from "../../types/questions/any.js";
import { elementTypesOf } from "../../types/questions/collections.js";
import { isAny, isAnyOrUnknown, isUnknown, unionMembers } from "../../types/questions/parts.js";
import { awaitedTypeOf, canBeThenable } from "../../types/questions/promises.js";
import { returnTypesOf } from "../../types/questions/signatures.js";
import type { Types } from "../../types/types.js";
import type { Type } from "../../types/typescript.js";
import { bringsAny, describeValue, unsafeTypeOf } from "./unsafe-values.js";

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow returning a value of type `any`",
      why: "Each caller then gets a value that the compiler does not check, or trusts a return type that nobody has checked.",
      bad: [
        "function parse(text: string) {\n  return JSON.parse(text);\n}",
        "const names = (): Set<string> => new Set<any>();",
      ],
      good: ["function parse(text: string): unknown {\n  return JSON.parse(text);\n}"],
    },
    messages: {
      untyped: "This returns {{value}}. Check the value first, or return it as `unknown`.",
      mistyped: "This returns {{value}} where `{{expected}}` is expected.",
    },
  },
  create(context, types) {
    function check(node: Node, value: Node, owner: FunctionNode | undefined): void {
      if (!owner || !types.isTrusted) return;
      const type = owner.async ? types.typeOf(value) : unsafeTypeOf(types, value);
      if (!type) return;
      // An async function waits for what it returns, and its own promise is only the wrapping.
      const settled = (each: Type): Type =>
        owner.async && canBeThenable(types, each) ? awaitedTypeOf(types, each) : each;
      const result = settled(type);
      const isUntyped = isAny(result) || isAnyArray(types, type);
      if (!isUntyped && !unsafeTypeOf(types, value)) return;

      const declared = owner.returnType ? types.typeOf(owner.returnType) : undefined;
      if (declared && (isAnyOrUnknown(settled(declared)) || settled(declared) === result)) return;
      const expected = declared ? [declared] : expectedFromPlace(types, owner);
      if (isUntyped) {
        if (!expected.some((each) => takesAsUnknown(types, result, each)))
          context.report({ node, messageId: "untyped", data: { value: describeValue(types, type) } });
      } else if (expected[0] && bringsAny(types, value, expected[0])) {
        const data = { value: describeValue(types, type), expected: types.textOf(expected[0]) };
        context.report({ node, messageId: "mistyped", data });
      }
    }

    return {
      ReturnStatement(node) {
        if (node.argument) check(node, node.argument, enclosingFunction(node));
      },
      ArrowFunctionExpression(node) {
        if (node.body.type !== "BlockStatement") check(node.body, node.body, node);
      },
    };
  },
});

/** What the place of a function expression wants it to return. */
function expectedFromPlace(types: Types, owner: FunctionNode): Type[] {
  const place = types.contextualTypeOf(owner);
  return place ? returnTypesOf(types, place) : [];
}

/** Whether the caller gets `unknown` where the value has `any`, and so has to check it. */
function takesAsUnknown(types: Types, value: Type, expected: Type): boolean {
  if (isUnknown(expected) || (canBeThenable(types, expected) && isUnknown(awaitedTypeOf(types, expected)))) return true;
  return !isAny(value) && unionMembers(expected).some((each) => elementTypesOf(types, each).some(isUnknown));
}
