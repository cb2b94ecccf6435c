import * as z from "zod/mini";
import type { Node } from "../../ast/index.js";
import { offer } from "../../helpers/fixes/offer.js";
import { isEqualityOperator } from "../../helpers/syntax/operators.js";
import { skipChain } from "../../helpers/syntax/wrappers.js";
import { defineTypedRule } from "../../types/define-typed-rule.js";
import { type AffixTest, affixTestOf } from "./affixes.js";
import { fixedTestOf, isSurelyString, searching } from "./searches.js";

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `startsWith` and `endsWith` to test the ends of a string",
      why: "They say what is asked, and leave no room for a wrong index or length.",
      bad: [
        'declare const path: string;\nconst isLocal = path.slice(0, 2) === "./";',
        'declare const path: string;\nconst isStyle = path.lastIndexOf(".css") === path.length - 4;',
      ],
      good: ['declare const path: string;\nconst isLocal = path.startsWith("./");'],
    },
    schema: z.tuple([
      z.strictObject({
        allowSingleElementEquality: z
          .enum(["always", "never"])
          .check(z.describe('Whether one character may be compared by its index, as in `text[0] === "#"`.')),
      }),
    ]),
    defaultOptions: [{ allowSingleElementEquality: "never" }],
    fixable: "code",
    hasSuggestions: true,
    messages: { roundabout: "Use `{{method}}` for this test.", replace: "Call `{{method}}`." },
  },
  create(context, types) {
    const { sourceCode } = context;
    const allowsIndex = context.options[0].allowSingleElementEquality === "always";

    function report(node: Node, test: AffixTest): void {
      const data = { method: test.method };
      const edit = { messageId: "replace", data, fix: searching(sourceCode, node, test) } as const;
      const offered = test.agreement === "never" ? {} : offer(edit, { isSafe: test.agreement === "always" });
      context.report({ node, messageId: "roundabout", data, ...offered });
    }

    return {
      BinaryExpression(node) {
        if (!isEqualityOperator(node.operator)) return;
        if (allowsIndex && skipChain(node.left).type === "MemberExpression") return;
        const test = affixTestOf(sourceCode, node);
        if (test && isSurelyString(types, test.subject)) report(node, test);
      },
      CallExpression(node) {
        const test = fixedTestOf(sourceCode, node);
        if (!test || test.method === "includes") return;
        // `test` converts any value to a string, but only a string has the method.
        const agreement = isSurelyString(types, test.subject) ? "always" : "mostly";
        report(node, { ...test, needles: [JSON.stringify(test.text)], agreement });
      },
    };
  },
});
