import type { Fix, Fixer } from "@polyglint/core";
import type { MemberExpression, Node } from "../../ast/index.js";
import { removal } from "../../helpers/fixes/edits.js";
import { outcomesOf } from "../../helpers/syntax/outcomes.js";
import { isWriting, roleOf } from "../../helpers/syntax/roles.js";
import { skipChain } from "../../helpers/syntax/wrappers.js";
import { rangeWithParentheses } from "../../helpers/text/parentheses.js";
import { nextTokenStart } from "../../helpers/text/scan.js";
import { staticStringOf, staticValueOf } from "../../helpers/values/static-value.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { methodCallOf } from "../../types/questions/method-calls.js";
import { arraysBehind } from "./array-calls.js";

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `find` in place of the first result of `filter`",
      why: "`find` stops at the first match and builds no array.",
      bad: ["declare const ages: number[];\nconst adult = ages.filter((age) => age >= 18)[0];"],
      good: ["declare const ages: number[];\nconst adult = ages.find((age) => age >= 18);"],
    },
    hasSuggestions: true,
    messages: { first: "Only the first result of `filter` is used. Use `find`.", replace: "Call `find`." },
  },
  create(context, types) {
    const { sourceCode } = context;

    /** The `list.filter` of a call that filters an array. */
    function filterOf(node: Node): MemberExpression | undefined {
      const method = methodCallOf(sourceCode, node);
      if (method?.name !== "filter" || method.call.optional || arraysBehind(types, method).length === 0)
        return undefined;
      const callee = skipChain(method.call.callee);
      return callee.type === "MemberExpression" ? callee : undefined;
    }

    /** Checks a node that takes one element of a list, which it starts with. */
    function check(node: Node, list: Node, isFirst: () => boolean): void {
      const outcomes = outcomesOf(list);
      const filters = outcomes.flatMap((outcome) => filterOf(outcome) ?? []);
      if (filters.length < outcomes.length || !isFirst()) return;
      const fix = (fixer: Fixer): Fix[] => [
        ...filters.map(({ property, computed }) => fixer.replaceText(property, computed ? '"find"' : "find")),
        removal([nextTokenStart(sourceCode, rangeWithParentheses(sourceCode, list)[1]), node.range[1]]),
      ];
      context.report({ node, messageId: "first", suggest: [{ messageId: "replace", fix }] });
    }

    return {
      MemberExpression(node) {
        if (node.computed && !node.optional)
          check(node, node.object, () => staticStringOf(sourceCode, node.property) === "0" && !isWriting(roleOf(node)));
      },
      CallExpression(node) {
        const {
          callee,
          arguments: [index, surplus],
        } = node;
        const isPlainAccess =
          callee.type === "MemberExpression" && !callee.optional && callee.range[0] === node.range[0];
        if (!isPlainAccess || !index || surplus || methodCallOf(sourceCode, node)?.name !== "at") return;
        check(node, callee.object, () => {
          const position = staticValueOf(sourceCode, index)?.value;
          // `at` drops a fraction, and takes `NaN` for 0.
          return (typeof position === "number" || typeof position === "string") && !Math.trunc(Number(position));
        });
      },
    };
  },
});
