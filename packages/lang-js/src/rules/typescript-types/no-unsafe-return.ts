import type { FunctionNode, Node } from "../../ast/index.js";
import { enclosingFunction } from "../../helpers/functions/functions.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { isAnyArray, leaksAny } from "../../types/questions/any.js";
import { elementTypesOf } from "../../types/questions/collections.js";
import { isAny, isUnknown, unionMembers } from "../../types/questions/parts.js";
import { awaitedTypeOf, canBeThenable } from "../../types/questions/promises.js";
import { returnTypesOf } from "../../types/questions/signatures.js";
import type { Types } from "../../types/types.js";
import type { Type } from "../../types/typescript.js";
import { describeValue, unsafeTypeOf } from "./unsafe-values.js";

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
      const suspect = unsafeTypeOf(types, value);
      const type = owner.async ? types.typeOf(value) : suspect;
      if (!type) return;
      // An async function waits for what it returns. Any other hands a promise on unopened.
      const settled = (each: Type): Type =>
        owner.async && canBeThenable(types, each) ? awaitedTypeOf(types, each) : each;
      const result = settled(type);
      const isUntyped = isAny(result) || isAnyArray(types, type);
      if (!isUntyped && (!suspect || (!owner.async && canBeThenable(types, type)))) return;

      const admitsAny = (written: Type): boolean => isAny(written) || written === result;
      const isHonest = (promised: Type): boolean =>
        isUntyped
          ? takesAsUnknown(types, result, promised) || (!!owner.returnType && admitsAny(settled(promised)))
          : !leaksAny(types, type, promised);
      const promised = promisedTypesOf(types, owner, type);
      if (promised.some(isHonest)) return;
      const data = { value: describeValue(types, type), expected: isUntyped ? "" : types.textOf(promised[0]!) };
      context.report({ node, messageId: isUntyped ? "untyped" : "mistyped", data });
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

/** What the callers of a function are told that it returns: its annotation, or what its place wants, or else the value. */
function promisedTypesOf(types: Types, owner: FunctionNode, value: Type): Type[] {
  if (owner.returnType) return [types.typeOf(owner.returnType)];
  const place = types.contextualTypeOf(owner);
  const wanted = place ? returnTypesOf(types, place) : [];
  return wanted.length > 0 ? wanted : [value];
}

/** Whether the caller gets `unknown` where the value has `any`, and so has to check it. */
function takesAsUnknown(types: Types, value: Type, expected: Type): boolean {
  if (isUnknown(expected) || (canBeThenable(types, expected) && isUnknown(awaitedTypeOf(types, expected)))) return true;
  return !isAny(value) && unionMembers(expected).some((each) => elementTypesOf(types, each).some(isUnknown));
}
