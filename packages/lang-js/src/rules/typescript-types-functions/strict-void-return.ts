import type { Range } from "@polyglint/core";
import * as z from "zod/mini";
import type { FunctionNode, Node } from "../../ast/index.js";
import { returnsOf } from "../../helpers/flow/returns.js";
import { functionKind, isFunction } from "../../helpers/functions/functions.js";
import { outcomesOf } from "../../helpers/syntax/outcomes.js";
import { unwrap } from "../../helpers/syntax/wrappers.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { hasFlag, isAny, mustBe } from "../../types/questions/parts.js";
import { returnTypesOf } from "../../types/questions/signatures.js";
import { type Type, TypeFlags } from "../../types/typescript.js";
import { isPlainValue } from "../typescript-types/no-misused-promises/values.js";
import { returningVoid } from "./drop-result.js";
import { expectsVoidFunction } from "./expectations.js";
import { headOf } from "./results.js";

/** A part of a value which shows that it is a function with a result. */
interface Evidence {
  range: Range;
  messageId: "async" | "function" | "generator" | "value";
  /** The function, if it can be rewritten to return nothing. */
  repairable?: FunctionNode | undefined;
}

/** The bodies that are worth running for their effect alone. */
const ACTIONS = new Set<Node["type"]>([
  "AssignmentExpression",
  "AwaitExpression",
  "BlockStatement",
  "CallExpression",
  "ImportExpression",
  "NewExpression",
  "TaggedTemplateExpression",
  "UpdateExpression",
]);

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a function with a result where one that returns `void` is expected",
      why: "The compiler accepts it, but the caller drops the result. A promise is then never awaited, and a generator never runs.",
      bad: [
        "declare const names: string[];\nnames.forEach((name) => name.trim());",
        "declare const urls: string[];\nurls.forEach(async (url) => {\n  await fetch(url);\n});",
      ],
      good: ["declare const names: string[];\nnames.forEach((name) => console.log(name));"],
    },
    schema: z.tuple([
      z.strictObject({
        allowReturnAny: z.boolean().check(z.describe("Whether such a function may return a value of type `any`.")),
      }),
    ]),
    defaultOptions: [{ allowReturnAny: false }],
    hasSuggestions: true,
    messages: {
      async: "This function is async, but one that returns `void` is expected, so nothing waits for it.",
      function: "This function has a result, but one that returns `void` is expected.",
      generator: "This is a generator, but a function that returns `void` is expected, so its body never runs.",
      value: "This value is returned from a function that is expected to return `void`.",
      discard: "Discard the result inside the function.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;
    const [{ allowReturnAny }] = context.options;
    const isEmpty = (part: Type): boolean =>
      hasFlag(part, TypeFlags.VoidLike | TypeFlags.Never) || (isAny(part) && (allowReturnAny || !types.isTrusted));
    const isResult = (type: Type): boolean => !mustBe(types.constraintOf(type), isEmpty);
    const hasValue = (node: Node | null): boolean => node !== null && isResult(types.typeOf(node));

    function evidenceIn(node: FunctionNode): Evidence[] {
      const { body, returnType } = node;
      const acts = outcomesOf(body, { opensLogical: true }).some((each) => ACTIONS.has(unwrap(each).type));
      const repairable = acts ? node : undefined;
      if (node.generator) return [{ range: headOf(sourceCode, node), messageId: "generator" }];
      if (node.async) return [{ range: headOf(sourceCode, node), messageId: "async", repairable }];
      if (returnType && !hasValue(returnType)) return [];
      if (body.type !== "BlockStatement") {
        if (!hasValue(body)) return [];
        return [{ range: body.range, messageId: "value", repairable }];
      }
      if (returnType) return [{ range: returnType.typeAnnotation.range, messageId: "function" }];
      return returnsOf(sourceCode, node)
        .filter(({ argument }) => hasValue(argument))
        .map(({ range }) => ({ range, messageId: "value" }));
    }

    /** The function that callers get is the one that the getter returns. */
    function evidenceInGetter(getter: FunctionNode): Evidence[] {
      return returnsOf(sourceCode, getter)
        .filter(({ argument }) => argument && evidenceAbout(argument).length > 0)
        .map(({ range }) => ({ range, messageId: "function" }));
    }

    function evidenceAbout(value: Node): Evidence[] {
      if (isFunction(value)) return functionKind(value) === "get" ? evidenceInGetter(value) : evidenceIn(value);
      if (isPlainValue(value) || value.type === "ObjectExpression" || value.type === "SpreadElement") return [];
      return returnTypesOf(types, types.typeOf(value)).some(isResult)
        ? [{ range: value.range, messageId: "function" }]
        : [];
    }

    /** The place is asked last, because that takes a request of its own. */
    function check(value: Node | null | undefined): void {
      const evidence = value ? evidenceAbout(value) : [];
      if (!value || evidence.length === 0 || !expectsVoidFunction(sourceCode, types, value)) return;
      for (const { range, messageId, repairable } of evidence) {
        context.report({
          range,
          messageId,
          suggest: repairable
            ? [{ messageId: "discard", fix: (fixer) => returningVoid(sourceCode, fixer, repairable) }]
            : [],
        });
      }
    }

    return {
      ArrayExpression: ({ elements }) => elements.forEach(check),
      ArrowFunctionExpression: ({ body }) => check(body.type === "BlockStatement" ? null : body),
      AssignmentExpression: ({ right }) => check(right),
      CallExpression: (node) => node.arguments.forEach(check),
      JSXAttribute: ({ value }) => check(value?.type === "JSXExpressionContainer" ? value.expression : null),
      MethodDefinition: ({ value }) => check(isFunction(value) ? value : null),
      NewExpression: (node) => node.arguments.forEach(check),
      Property: ({ parent, value }) => check(parent.type === "ObjectExpression" ? value : null),
      PropertyDefinition: ({ value }) => check(value),
      ReturnStatement: ({ argument }) => check(argument),
      VariableDeclarator: ({ id, init }) => check(id.typeAnnotation && init),
    };
  },
});
