import type { Fix } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { memberNamed } from "../../helpers/syntax/members.js";
import { isBetweenParentheses, isParenthesized } from "../../helpers/text/parentheses.js";
import { nextTokenStart } from "../../helpers/text/scan.js";
import { withChain } from "../../helpers/syntax/wrappers.js";

const INVOKERS = new Set(["call", "apply"]);

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require parentheses around a function expression that is called immediately",
      why: "The parentheses show at the start of the function that the code uses its result, not the function itself.",
      bad: ["const id = function () { return 1; }();", "const id = (function () { return 1; })();"],
      good: [
        "const id = (function () { return 1; }());",
        { code: "const id = (function () { return 1; })();", options: ["inside"] },
      ],
    },
    fixable: "code",
    schema: z.tuple([
      z
        .enum(["outside", "inside", "any"])
        .check(
          z.describe(
            "`outside` requires `(function () {}())`, `inside` requires `(function () {})()`, and `any` allows both.",
          ),
        ),
      z.strictObject({
        functionPrototypeMethods: z
          .boolean()
          .check(z.describe("Whether to also check functions that are called with `.call()` or `.apply()`.")),
      }),
    ]),
    defaultOptions: ["outside", { functionPrototypeMethods: false }],
    messages: {
      wrapCall: "Put the parentheses around the whole call.",
      wrapFunction: "Put the parentheses around the function alone.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const { text } = sourceCode;
    const [style, { functionPrototypeMethods }] = context.options;

    /** The parentheses may go around the function or around the call. Both start at the same `(`. */
    function check(call: Node, callee: Node): void {
      const [target, other] = style === "inside" ? [callee, call] : [call, callee];
      const accepted = style === "any" ? [target, other] : [target];
      if (accepted.some((node) => isBetweenParentheses(sourceCode, node))) return;
      context.report({
        node: call,
        messageId: target === call ? "wrapCall" : "wrapFunction",
        fix: (fixer) =>
          hasSpareParentheses(withChain(other))
            ? moveCloser(nextTokenStart(sourceCode, other.range[1]), target.range[1])
            : fixer.replaceText(target, `(${sourceCode.getText(target)})`),
      });
    }

    /** In `new (a())`, they keep `new` from taking the arguments. */
    function hasSpareParentheses(node: Node): boolean {
      return (
        isParenthesized(sourceCode, node) && !(node.parent?.type === "NewExpression" && node.parent.callee === node)
      );
    }

    function moveCloser(from: number, to: number): Fix {
      return from < to
        ? { range: [from, to], text: `${text.slice(from + 1, to)})` }
        : { range: [to, from + 1], text: `)${text.slice(to, from)}` };
    }

    return {
      CallExpression(node) {
        const invoker = functionPrototypeMethods ? memberNamed(node.callee, INVOKERS) : undefined;
        const callee = invoker?.object ?? node.callee;
        if (callee.type === "FunctionExpression") check(node, callee);
      },
    };
  },
});
