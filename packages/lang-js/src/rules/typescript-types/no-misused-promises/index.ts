import * as z from "zod/mini";
import type * as AST from "../../../ast/index.js";
import type { Context, SourceCode } from "../../../define-rule.js";
import { mentions } from "../../../helpers/scopes/globals.js";
import { defineTypedRule } from "../../../types/define-typed-rule.js";
import { isArrayOrTuple } from "../../../types/questions/collections.js";
import { wellKnownPropertyTypeOf } from "../../../types/questions/members.js";
import { methodCallOf } from "../../../types/questions/method-calls.js";
import { canBe } from "../../../types/questions/parts.js";
import { canBeThenable, returnsThenable } from "../../../types/questions/promises.js";
import type { Types } from "../../../types/types.js";
import type { Type } from "../../../types/typescript.js";
import { isPromiseInCondition, isTested, TESTING_METHODS, type Unions } from "./conditions.js";
import { handoversFor, type Way } from "./handovers.js";
import { givesPromise, isPlainValue } from "./values.js";
import { ignoresResult } from "./void-slots.js";

const flag = (description: string): z.ZodMiniOptional<z.ZodMiniBoolean<boolean>> =>
  z.optional(z.boolean().check(z.describe(`Whether to check ${description}. Default: true.`)));

const voidPlaces = z.strictObject({
  arguments: flag("the arguments of calls"),
  attributes: flag("JSX attributes"),
  inheritedMethods: flag("methods that override or implement another"),
  properties: flag("the properties of object literals"),
  returns: flag("functions that are returned"),
  variables: flag("functions that are assigned"),
});

const flagUnions = z
  .enum(["all", "strict", "none"])
  .check(
    z.describe(
      "Which unions of a promise and other types are reported: all, those like `T | Promise<T>`, or none, the default.",
    ),
  );

const messages = {
  condition: "A promise is always true in a condition. Add `await`.",
  predicate: "`{{name}}` does not wait for this function, and takes each promise that it returns for true.",
  spread: "Spreading a promise copies nothing of its value. Add `await`.",
  ignored:
    "This function returns a promise where `void` is expected, so nothing waits for it or handles its rejection.",
  inherited: "This method returns a promise, but in `{{type}}` it returns `void`, so callers do not wait for it.",
  dispose:
    "The `Symbol.dispose` method of this value returns a promise, and nothing waits for it. Use `Symbol.asyncDispose`.",
};

type RuleContext = Context<unknown, keyof typeof messages>;

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow promises in places that do not wait for them",
      why: "The compiler accepts a promise as a condition, and an async function as a callback that returns `void`. The condition is then always true, and errors of the callback go unhandled.",
      bad: [
        "declare function exists(): Promise<boolean>;\nif (exists()) console.log(1);",
        "declare const urls: string[];\nurls.forEach(async (url) => {\n  await fetch(url);\n});",
        "declare const saved: Promise<object>;\nconst settings = { ...saved };",
      ],
      good: [
        "declare function exists(): Promise<boolean>;\nif (await exists()) console.log(1);",
        "declare const urls: string[];\nfor (const url of urls) await fetch(url);",
      ],
    },
    schema: z.tuple([
      z.strictObject({
        checksConditionals: z
          .union([z.boolean(), z.strictObject({ flagUnions: z.optional(flagUnions) })])
          .check(
            z.describe(
              "Whether to report a promise as a condition, or as the result of a callback of `filter` and its like.",
            ),
          ),
        checksSpreads: z.boolean().check(z.describe("Whether to report `...promise`.")),
        checksVoidReturn: z
          .union([z.boolean(), voidPlaces])
          .check(z.describe("Whether and where to report a function that returns a promise in place of `void`.")),
      }),
    ]),
    defaultOptions: [{ checksConditionals: true, checksSpreads: true, checksVoidReturn: true }],
    messages,
  },
  create(context, types) {
    const [{ checksConditionals, checksSpreads, checksVoidReturn }] = context.options;
    const unions =
      checksConditionals === true ? "none" : checksConditionals && (checksConditionals.flagUnions ?? "none");
    const checks = (place: keyof z.output<typeof voidPlaces>): boolean =>
      typeof checksVoidReturn === "boolean" ? checksVoidReturn : (checksVoidReturn[place] ?? true);

    const operand = (node: AST.Node | null): void =>
      void (unions && node && checkOperand(context, types, node, unions));
    const test = (node: { test: AST.Node | null }): void => operand(node.test);

    return {
      ConditionalExpression: test,
      DoWhileStatement: test,
      ForStatement: test,
      IfStatement: test,
      WhileStatement: test,
      LogicalExpression: ({ left, right }) => [left, right].forEach(operand),
      UnaryExpression: ({ argument }) => operand(argument),
      CallExpression(node) {
        if (unions) checkPredicate(context, types, node);
      },
      SpreadElement({ argument }) {
        if (checksSpreads && canBeThenable(types, types.typeOf(argument)))
          context.report({ node: argument, messageId: "spread" });
      },
      VariableDeclarator(node) {
        if (checks("variables") && node.init && disposesTooLate(context.sourceCode, types, node, node.init))
          context.report({ node: node.init, messageId: "dispose" });
      },
      "Program:exit": () => handoversFor(checks).forEach((way) => checkHandovers(context, types, way)),
    };
  },
});

function checkOperand(context: RuleContext, types: Types, node: AST.Node, unions: Unions): void {
  // The operands of a logical expression get their own turn.
  if (node.type === "LogicalExpression" || isPlainValue(node) || !isTested(node)) return;
  const { parent } = node;
  // `promise ?? other` asks whether there is a promise, which is a fair question.
  if (parent?.type === "LogicalExpression" && parent.operator === "??" && parent.left === node) return;
  if (isPromiseInCondition(types, types.typeOf(node), unions)) context.report({ node, messageId: "condition" });
}

function checkPredicate(context: RuleContext, types: Types, call: AST.CallExpression): void {
  const method = methodCallOf(context.sourceCode, call);
  const [callback] = call.arguments;
  if (!method || !callback || !TESTING_METHODS.has(method.name) || !givesPromise(context.sourceCode, types, callback))
    return;
  if (canBe(types.constrainedTypeOf(method.object), (part) => isArrayOrTuple(types, part)))
    context.report({ node: callback, messageId: "predicate", data: { name: method.name } });
}

/** Reports a function that returns a promise, once for each taker that ignores the result. */
function checkHandovers(context: RuleContext, types: Types, { values, takers, shown }: Way): void {
  const { sourceCode } = context;
  for (const value of values(sourceCode).filter((each) => givesPromise(sourceCode, types, each))) {
    for (const { accepted, supertype } of takers(types, value, sourceCode)) {
      if (!ignoresResult(types, accepted)) continue;
      const range = shown?.(sourceCode, value) ?? value.range;
      if (supertype) context.report({ range, messageId: "inherited", data: { type: types.textOf(supertype) } });
      else context.report({ range, messageId: "ignored" });
    }
  }
}

/** Whether `using`, or the declared type of a variable, calls `Symbol.dispose` without waiting for its promise. */
function disposesTooLate(
  sourceCode: SourceCode,
  types: Types,
  { id, parent }: AST.VariableDeclarator,
  value: AST.Node,
): boolean {
  const isUsing = parent.kind === "using";
  // Finding such a method means fetching all properties of a type, which is too much for each variable of each file.
  if (!isUsing && !(id.typeAnnotation && (mentions(sourceCode, "dispose") || mentions(sourceCode, "Disposable"))))
    return false;
  const disposerOf = (node: AST.Node): Type | undefined =>
    wellKnownPropertyTypeOf(types, types.constrainedTypeOf(node), "dispose");
  const disposer = disposerOf(value);
  return !!disposer && returnsThenable(types, disposer) && (isUsing || ignoresResult(types, [disposerOf(id)]));
}
