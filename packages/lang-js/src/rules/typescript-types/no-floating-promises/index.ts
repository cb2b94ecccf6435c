import type { Fix, SuggestionDescriptor } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { asWritten, textAs } from "../../../helpers/fixes/code.js";
import { replaceCode } from "../../../helpers/fixes/edits.js";
import { isUnary } from "../../../helpers/syntax/operators.js";
import { rangeWithParentheses } from "../../../helpers/text/parentheses.js";
import { defineTypedRule } from "../../../types/define-typed-rule.js";
import { specifiersOption } from "../../../types/questions/specifiers.js";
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
      handlerIsNoFunction:
        "Only a function can catch the error of this promise. Make sure that `catch` or `then` gets one.",
      array: "Nothing waits for the promises in this array. Await them with `Promise.all`.",
      await: "Wait for it with `await`.",
      void: "Mark it as dropped on purpose with `void`.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;
    const [options] = context.options;
    const dropped = new DroppedPromises(sourceCode, types, options);
    const reported = new Set<Node>();
    const looksThrough = (node: Node): boolean =>
      node.type === "SequenceExpression" || (!options.ignoreVoid && isUnary(node, "void"));

    /** Takes a value that nothing uses. In `a(), b();` there are two, which share one report. */
    function check(value: Node): void {
      let whole = value;
      while (whole.parent && looksThrough(whole.parent)) whole = whole.parent;
      const node = placeOfReport(whole);
      const loss = node && !reported.has(node) && dropped.lossOf(value);
      if (!loss) return;
      reported.add(node);
      const operators = options.ignoreVoid ? (["void", "await"] as const) : (["await"] as const);
      const suggest = operators.map((operator): SuggestionDescriptor<typeof operator> => ({
        messageId: operator,
        fix: () => prefixed(sourceCode, operator, whole),
      }));
      context.report({ node, messageId: loss, suggest: loss === "array" ? [] : suggest });
    }

    return {
      ExpressionStatement: ({ expression }) => check(expression),
      SequenceExpression: ({ expressions }) => expressions.slice(0, -1).forEach(check),
      UnaryExpression(node) {
        if (looksThrough(node)) check(node.argument);
      },
    };
  },
});

/** The statement that an expression makes up. The body of `() => void save()` counts as one. */
function placeOfReport(expression: Node): Node | undefined {
  const { parent } = expression;
  if (parent?.type === "ExpressionStatement") return parent;
  return parent?.type === "ArrowFunctionExpression" && isUnary(expression, "void") ? expression : undefined;
}

/** Puts an operator before an expression, or in the place of its `void`. */
function prefixed(sourceCode: SourceCode, operator: string, expression: Node): Fix {
  const [start] = expression.range;
  if (isUnary(expression, "void")) return { range: [start, start + "void".length], text: operator };
  const operand = textAs("Unary", asWritten(sourceCode, expression));
  return replaceCode(sourceCode, rangeWithParentheses(sourceCode, expression), `${operator} ${operand}`);
}
