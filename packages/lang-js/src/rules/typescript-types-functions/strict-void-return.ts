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
import { type Outlet, outletsOf } from "./outlets.js";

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
    const hasValue = (node: Node): boolean => isResult(types.typeOf(node));

    function hasResult(value: Node): boolean {
      if (isPlainValue(value) || value.type === "ObjectExpression" || value.type === "SpreadElement") return false;
      return returnTypesOf(types, types.typeOf(value)).some(isResult);
    }

    /** The parts of a value which show that it is a function with a result. */
    function evidenceAbout(value: Node): Pick<Outlet, "range" | "kind">[] {
      if (!isFunction(value)) return hasResult(value) ? [{ range: value.range, kind: "function" }] : [];
      if (functionKind(value) !== "get")
        return outletsOf(sourceCode, value).filter(({ witness }) =>
          witness === value ? hasResult(value) : hasValue(witness),
        );
      // The function that callers get is the one that the getter returns.
      return returnsOf(sourceCode, value)
        .filter(({ argument }) => argument && evidenceAbout(argument).length > 0)
        .map(({ range }) => ({ range, kind: "function" }));
    }

    /** The place is asked last, because that takes a request of its own. */
    function check(value: Node | null | undefined): void {
      const evidence = value ? evidenceAbout(value) : [];
      if (!value || evidence.length === 0 || !expectsVoidFunction(sourceCode, types, value)) return;
      for (const { range, kind } of evidence) {
        context.report({
          range,
          messageId: kind,
          suggest: isRepairable(value)
            ? [{ messageId: "discard", fix: (fixer) => returningVoid(sourceCode, fixer, value) }]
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

/** Whether a value is a function that one `void` makes return nothing, and that still has a purpose then. */
function isRepairable(node: Node): node is FunctionNode {
  if (!isFunction(node) || node.generator || (node.body.type === "BlockStatement" && !node.async)) return false;
  return outcomesOf(node.body, { opensLogical: true }).some((each) => ACTIONS.has(unwrap(each).type));
}
