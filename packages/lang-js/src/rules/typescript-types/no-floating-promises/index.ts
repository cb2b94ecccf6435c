import type { Fix, SuggestionDescriptor } from "@polyglint/core";
import * as z from "zod/mini";
import type { CallExpression, Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { asWritten, textAs } from "../../../helpers/fixes/code.js";
import { replaceCode } from "../../../helpers/fixes/edits.js";
import { isFunction } from "../../../helpers/functions/functions.js";
import { isUnary } from "../../../helpers/syntax/operators.js";
import { skipChain } from "../../../helpers/syntax/wrappers.js";
import { rangeWithParentheses } from "../../../helpers/text/parentheses.js";
import { defineTypedRule } from "../../../types/define-typed-rule.js";
import { matchesSymbol, matchesType, specifiersOption } from "../../../types/questions/specifiers.js";
import { resolveAlias } from "../../../types/questions/symbols.js";
import { DroppedPromises } from "./dropped.js";

export default defineTypedRule({
  meta: {
    type: "problem",
    docs: {
      description: "Require that a promise is awaited, returned or given a handler for its rejection",
      why: "The code after a dropped promise runs too early, and a rejection that nothing handles ends a Node.js process.",
      bad: [
        "declare function save(): Promise<void>;\nsave();",
        "declare const ids: string[];\nids.map(async (id) => fetch(id));",
      ],
      good: [
        "declare function save(): Promise<void>;\nawait save();\nsave().catch(console.error);\nvoid save();",
        "declare const ids: string[];\nawait Promise.all(ids.map(async (id) => fetch(id)));",
      ],
    },
    schema: z.tuple([
      z.strictObject({
        allowForKnownSafeCalls: specifiersOption("Functions whose promises may be dropped."),
        allowForKnownSafePromises: specifiersOption("Types of promise that may be dropped."),
        checkThenables: z.boolean().check(z.describe("Whether any object counts whose `then` takes two callbacks.")),
        ignoreIIFE: z.boolean().check(z.describe("Whether a function that is called where it is written is allowed.")),
        ignoreVoid: z.boolean().check(z.describe("Whether `void` marks a promise as dropped on purpose.")),
      }),
    ]),
    defaultOptions: [
      {
        allowForKnownSafeCalls: [],
        allowForKnownSafePromises: [],
        checkThenables: false,
        ignoreIIFE: false,
        ignoreVoid: true,
      },
    ],
    hasSuggestions: true,
    messages: {
      promise: "Nothing waits for this promise or handles its rejection. Add `await`, or a `catch` call.",
      handlerIsNoFunction: "The handler for the rejection of this promise may not be a function, and is then ignored.",
      array: "Nothing waits for the promises in this array. Await them with `Promise.all`.",
      await: "Wait for it with `await`.",
      void: "Mark it as dropped on purpose with `void`.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;
    const [options] = context.options;
    const dropped = new DroppedPromises(sourceCode, types, options);

    function isAllowedCall({ callee }: CallExpression): boolean {
      if (options.ignoreIIFE && isFunction(callee)) return true;
      const allowed = options.allowForKnownSafeCalls;
      if (allowed.length === 0) return false;
      const name = callee.type === "MemberExpression" ? callee.property : callee;
      const symbol = name.type === "Identifier" ? types.symbolOf(name) : undefined;
      if (symbol && matchesSymbol(types, resolveAlias(types, symbol), allowed, symbol.name)) return true;
      return matchesType(types, types.typeOf(callee), allowed);
    }

    function check(expression: Node, node: Node): void {
      const loss = dropped.lossIn(expression);
      const call = skipChain(expression);
      if (!loss || (call.type === "CallExpression" && isAllowedCall(call))) return;
      const operators = options.ignoreVoid ? (["void", "await"] as const) : (["await"] as const);
      const suggest = operators.map((operator): SuggestionDescriptor<typeof operator> => ({
        messageId: operator,
        fix: () => prefixed(sourceCode, operator, expression),
      }));
      context.report({ node, messageId: loss, suggest: loss === "array" ? [] : suggest });
    }

    return {
      ExpressionStatement: (node) => check(node.expression, node),
      // Without the `void`, the function would return the promise.
      ArrowFunctionExpression({ body }) {
        if (isUnary(body, "void")) check(body, body);
      },
    };
  },
});

/** Puts an operator before an expression, or in the place of its `void`. */
function prefixed(sourceCode: SourceCode, operator: string, expression: Node): Fix {
  const [start] = expression.range;
  if (isUnary(expression, "void")) return { range: [start, start + "void".length], text: operator };
  const operand = textAs("Unary", asWritten(sourceCode, expression));
  return replaceCode(sourceCode, rangeWithParentheses(sourceCode, expression), `${operator} ${operand}`);
}
