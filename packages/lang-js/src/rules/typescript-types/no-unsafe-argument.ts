import type { Node } from "../../ast/index.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { isAnyArray, leaksAny } from "../../types/questions/any.js";
import { typeArgumentsOf } from "../../types/questions/members.js";
import { isAny } from "../../types/questions/parts.js";
import { parameterTypeAt } from "../../types/questions/signatures.js";
import type { Signature, Type } from "../../types/typescript.js";
import { bringsAny, describeValue, unsafeTypeOf } from "./unsafe-values.js";

interface Call {
  call: Node;
  values: readonly Node[];
  /** The index of the parameter that takes the first value. */
  firstIndex: number;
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
    const suspects: Call[] = [];
    const isSuspect = (node: Node): boolean =>
      !!unsafeTypeOf(types, node.type === "SpreadElement" ? node.argument : node);

    function collect(call: Node, callee: Node, values: readonly Node[], firstIndex: number): void {
      // A callee of type `any` is a matter for `no-unsafe-call`.
      if (values.some(isSuspect) && !isAny(types.typeOf(callee))) suspects.push({ call, values, firstIndex });
    }

    function check({ values, firstIndex }: Call, signature: Signature | undefined): void {
      if (!signature) return;
      const expectedAt = (index: number): Type => parameterTypeAt(types, signature, index);
      const report = (node: Node, type: Type, index: number): void => {
        const data = { value: describeValue(types, type), expected: types.textOf(expectedAt(index)) };
        context.report({ node, messageId: "argument", data });
      };

      // After a spread of unknown length, this is the lowest index that an argument can have.
      let index = firstIndex;
      for (const node of values) {
        if (node.type !== "SpreadElement") {
          if (isSuspect(node) && bringsAny(types, node, expectedAt(index))) report(node, types.typeOf(node), index);
          index++;
          continue;
        }
        const list = types.typeOf(node.argument);
        if (isAny(list) || isAnyArray(types, list))
          context.report({ node, messageId: "spread", data: { value: describeValue(types, list) } });
        if (!list.isTupleType()) continue;
        for (const [offset, element] of typeArgumentsOf(types, list).entries()) {
          if (leaksAny(types, element, expectedAt(index + offset))) report(node, element, index + offset);
        }
        index += list.getTarget().fixedLength;
      }
    }

    return {
      CallExpression: (node) => collect(node, node.callee, node.arguments, 0),
      NewExpression: (node) => collect(node, node.callee, node.arguments, 0),
      // A tag gets the strings of the template first.
      TaggedTemplateExpression: (node) => collect(node, node.tag, node.quasi.expressions, 1),
      "Program:exit"() {
        const signatures = types.signaturesOf(suspects.map(({ call }) => call));
        suspects.forEach((suspect, index) => check(suspect, signatures[index]));
      },
    };
  },
});
