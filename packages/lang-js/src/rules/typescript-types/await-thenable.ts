import type { FixFunction, SuggestionDescriptor } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node } from "../../ast/index.js";
import { removal } from "../../helpers/fixes/edits.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { indexOfCode } from "../../helpers/text/scan.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { iteratedTypesOf } from "../../types/questions/collections.js";
import { wellKnownPropertyTypeOf } from "../../types/questions/members.js";
import { methodCallOf } from "../../types/questions/method-calls.js";
import { canBe, isAny, isNever, unionMembers } from "../../types/questions/parts.js";
import { isNeverThenable, isPromiseConstructor } from "../../types/questions/promises.js";
import type { Type } from "../../types/typescript.js";
import { loopHeadRange } from "./loop-head.js";

const COMBINATORS = new Set(["all", "allSettled", "any", "race"]);

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow waiting for a value that is not a promise",
      why: "It suggests that the code waits for something, while it does not. Often a call or an `async` is missing.",
      bad: [
        "declare function load(): Promise<string>;\nconst text = await load;",
        "for await (const size of [1, 2]) console.log(size);",
        "declare const sizes: number[];\nawait Promise.all(sizes);",
      ],
      good: ["declare function load(): Promise<string>;\nconst text = await load();"],
    },
    schema: z.tuple([
      z.strictObject({
        allowMixedPromiseArrays: z
          .boolean()
          .check(z.describe("Whether `Promise.all` and its like may get other values beside promises.")),
      }),
    ]),
    defaultOptions: [{ allowMixedPromiseArrays: false }],
    hasSuggestions: true,
    messages: {
      value: "This awaits a value of type `{{type}}`, which is not a promise.",
      loop: "`for await` gets a value that is not an async iterable.",
      using: "`await using` gets a value that has no `Symbol.asyncDispose` method.",
      combined: "`Promise.{{name}}` gets a value that is not a promise, so there is nothing to wait for.",
      remove: "Remove the `await`.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;
    const [{ allowMixedPromiseArrays }] = context.options;
    const isPlain = (type: Type): boolean => isNeverThenable(types, type);
    const lacksMethod = (node: Node, symbol: string): boolean =>
      !canBe(types.constrainedTypeOf(node), (part) => isAny(part) || !!wellKnownPropertyTypeOf(types, part, symbol));

    function removeAwait(node: Node): SuggestionDescriptor<"remove">[] {
      const start = indexOfCode(sourceCode, "await", node.range[0]);
      const rest = sourceCode.text.slice(start + "await".length, node.range[1]).trimStart();
      // After `return`, a line end in a leading comment would end the statement.
      const operand = { text: rest, form: "Unary", isSetApart: /^\/[/*]/.test(rest) } as const;
      const fix: FixFunction = (fixer) =>
        node.type === "AwaitExpression"
          ? replaceExpression(sourceCode, fixer, node, operand)
          : removal([start, node.range[1] - rest.length]);
      return [{ messageId: "remove", fix }];
    }

    /** What the elements of an iterable can be. An empty array has the element type `never`. */
    function valuesIn(iterable: Node): Type[] {
      return unionMembers(types.constrainedTypeOf(iterable))
        .flatMap((member) => iteratedTypesOf(types, member))
        .flatMap(unionMembers)
        .filter((type) => !isNever(type));
    }

    /** The parts of the argument of `Promise.all`, each with the types that it adds to the list. */
    function entriesOf(list: Node): { node: Node; values: Type[] }[] {
      if (list.type !== "ArrayExpression") return [{ node: list, values: valuesIn(list) }];
      return list.elements
        .filter((node) => node !== null)
        .map((node) => ({
          node,
          values: node.type === "SpreadElement" ? valuesIn(node.argument) : [types.typeOf(node)],
        }));
    }

    return {
      AwaitExpression(node) {
        const type = types.typeOf(node.argument);
        if (isPlain(type))
          context.report({ node, messageId: "value", data: { type: types.textOf(type) }, suggest: removeAwait(node) });
      },
      ForOfStatement(node) {
        if (node.await && lacksMethod(node.right, "asyncIterator"))
          context.report({ range: loopHeadRange(sourceCode, node), messageId: "loop", suggest: removeAwait(node) });
      },
      VariableDeclaration(node) {
        if (node.kind !== "await using") return;
        const suggest = node.declarations.length === 1 ? removeAwait(node) : [];
        for (const { init } of node.declarations) {
          if (init && lacksMethod(init, "asyncDispose")) context.report({ node: init, messageId: "using", suggest });
        }
      },
      CallExpression(call) {
        const method = methodCallOf(sourceCode, call);
        const [list] = call.arguments;
        if (
          !method ||
          !list ||
          !COMBINATORS.has(method.name) ||
          !isPromiseConstructor(types, types.typeOf(method.object))
        )
          return;
        const entries = entriesOf(list);
        if (allowMixedPromiseArrays && !entries.every(({ values }) => values.every(isPlain))) return;
        for (const { node, values } of entries) {
          if (values.some(isPlain)) context.report({ node, messageId: "combined", data: { name: method.name } });
        }
      },
    };
  },
});
