import type { Node } from "../../ast/index.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { leaksAny } from "../../types/questions/any.js";
import { typeArgumentsOf } from "../../types/questions/members.js";
import { isAny } from "../../types/questions/parts.js";
import { parameterTypeAt } from "../../types/questions/signatures.js";
import type { Types } from "../../types/types.js";
import type { Signature, Type } from "../../types/typescript.js";
import { describeValue, unsafeTypeOf, untypedSpreadOf } from "./unsafe-values.js";

/** A value with an `any` in it, on its way to a parameter. */
interface Suspect {
  call: Node;
  node: Node;
  type: Type;
  position: number;
}

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow passing a value of type `any` to a parameter that has a type",
      why: "The function relies on the type of its parameter, and the compiler has not checked this argument against it.",
      bad: ['Math.round(JSON.parse("1"));', "declare const sizes: any[];\nMath.max(...sizes);"],
      good: ['Math.round(Number("1"));', 'console.log(JSON.parse("1"));'],
    },
    messages: {
      argument: "This passes {{value}} to a parameter of type `{{expected}}`.",
      spread: "This spreads {{value}}, so the compiler cannot check the arguments.",
    },
  },
  create(context, types) {
    const suspects: Suspect[] = [];

    function collect(call: Node, callee: Node, inputs: readonly Node[]): void {
      // A callee of type `any` is a matter for `no-unsafe-call`.
      const isTyped = (): boolean => !isAny(types.typeOf(callee));
      inputs.forEach((node, index) => {
        const list = node.type === "SpreadElement" && untypedSpreadOf(types, node);
        if (list && isTyped())
          context.report({ node, messageId: "spread", data: { value: describeValue(types, list) } });
        const supplied = suspectTypesOf(types, node);
        if (supplied.length === 0 || !isTyped()) return;
        const start = leastCountOf(types, inputs.slice(0, index));
        suspects.push(...supplied.map((type, offset) => ({ call, node, type, position: start + offset })));
      });
    }

    function judge({ node, type, position }: Suspect, signature: Signature | undefined): void {
      const expected = signature && parameterTypeAt(types, signature, position);
      if (!expected || !leaksAny(types, type, expected)) return;
      const data = { value: describeValue(types, type), expected: types.textOf(expected) };
      context.report({ node, messageId: "argument", data });
    }

    return {
      CallExpression: (node) => collect(node, node.callee, node.arguments),
      NewExpression: (node) => collect(node, node.callee, node.arguments),
      // A tag gets the strings of the template first.
      TaggedTemplateExpression: (node) => collect(node, node.tag, [node.quasi, ...node.quasi.expressions]),
      "Program:exit"() {
        const calls = [...new Set(suspects.map(({ call }) => call))];
        const signatures = new Map(types.signaturesOf(calls).map((signature, index) => [calls[index], signature]));
        for (const suspect of suspects) judge(suspect, signatures.get(suspect.call));
      },
    };
  },
});

/** The types that an argument with an `any` in it gives to the parameters: its own, or those of a spread tuple. */
function suspectTypesOf(types: Types, input: Node): readonly Type[] {
  if (input.type !== "SpreadElement") return [unsafeTypeOf(types, input)].filter((type) => !!type);
  const list = unsafeTypeOf(types, input.argument);
  return list?.isTupleType() ? typeArgumentsOf(types, list) : [];
}

/** How many parameters some arguments surely fill. A spread array may be empty. */
function leastCountOf(types: Types, inputs: readonly Node[]): number {
  const lengthOf = (list: Type): number => (list.isTupleType() ? list.getTarget().fixedLength : 0);
  return inputs.reduce(
    (sum, node) => sum + (node.type === "SpreadElement" ? lengthOf(types.typeOf(node.argument)) : 1),
    0,
  );
}
