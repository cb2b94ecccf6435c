import type { Fix } from "@polyglint/core";
import * as z from "zod/mini";
import type { Node } from "../../ast/index.js";
import { defineRule } from "../../define-rule.js";
import { memberNamed } from "../../helpers/syntax/members.js";
import { isParenthesized } from "../../helpers/text/parentheses.js";
import { nextTokenStart, previousTokenEnd } from "../../helpers/text/scan.js";
import { withChain } from "../../helpers/syntax/wrappers.js";

const INVOKERS = new Set(["call", "apply"]);

export default defineRule({
  meta: {
    type: "layout",
    docs: {
      description: "Require parentheses around a function expression that is called at once",
      why: "The parentheses tell the reader at the top of the function that its result is meant, not the function.",
      bad: ["const id = function () { return 1; }();", "const id = (function () { return 1; })();"],
      good: [
        "const id = (function () { return 1; }());",
        { code: "const id = (function () { return 1; })();", options: ["inside"] },
      ],
    },
    fixable: "code",
    schema: z.tuple([z.enum(["outside", "inside", "any"]), z.strictObject({ functionPrototypeMethods: z.boolean() })]),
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

    /** Any parentheses do, those of `f(…)` and `if (…)` too. */
    function isEnclosed({ range }: Node): boolean {
      return (
        text[previousTokenEnd(sourceCode, range[0]) - 1] === "(" && text[nextTokenStart(sourceCode, range[1])] === ")"
      );
    }

    function wrap(node: Node): Fix {
      return { range: node.range, text: `(${sourceCode.getText(node)})` };
    }

    function moveInside(call: Node, callee: Node): Fix {
      const outer = withChain(call);
      const isConstructed = outer.parent?.type === "NewExpression" && outer.parent.callee === outer;
      if (isConstructed || !isParenthesized(sourceCode, outer)) return wrap(callee);
      const closer = nextTokenStart(sourceCode, call.range[1]);
      return { range: [callee.range[1], closer + 1], text: `)${text.slice(callee.range[1], closer)}` };
    }

    function moveOutside(call: Node, callee: Node): Fix {
      const closer = nextTokenStart(sourceCode, callee.range[1]);
      return { range: [closer, call.range[1]], text: `${text.slice(closer + 1, call.range[1])})` };
    }

    return {
      CallExpression(node) {
        const invoker = functionPrototypeMethods ? memberNamed(node.callee, INVOKERS) : undefined;
        const callee = invoker?.object ?? node.callee;
        if (callee.type !== "FunctionExpression") return;
        const isFunctionWrapped = isEnclosed(callee);
        if (style === "inside") {
          if (!isFunctionWrapped)
            context.report({ node, messageId: "wrapFunction", fix: () => moveInside(node, callee) });
        } else if (!isEnclosed(node) && (style === "outside" || !isFunctionWrapped)) {
          const fix = (): Fix => (isFunctionWrapped ? moveOutside(node, callee) : wrap(node));
          context.report({ node, messageId: "wrapCall", fix });
        }
      },
    };
  },
});
