import type { Fix, Fixer } from "@polyglint/core";
import * as z from "zod/mini";
import type { BinaryExpression, CallExpression, Node } from "../../ast/index.js";
import { defineRule, type SourceCode } from "../../define-rule.js";
import { argumentText } from "../../helpers/fixes/code.js";
import { replaceExpression } from "../../helpers/fixes/replace-expression.js";
import { globalReferences, mentions } from "../../helpers/scopes/globals.js";
import { memberNamed, staticPropertyName } from "../../helpers/syntax/members.js";
import { isComparisonOperator } from "../../helpers/syntax/operators.js";
import { roleOf } from "../../helpers/syntax/roles.js";
import { outermostWrapper, unwrap } from "../../helpers/syntax/wrappers.js";

/** The ways to write a test for NaN, with the operators that each can replace. `$` stands for the other operand. */
const TESTS = [
  { messageId: "useIsNaN", operators: ["===", "!==", "==", "!="], code: "Number.isNaN($)" },
  { messageId: "convertFirst", operators: ["==", "!="], code: "Number.isNaN(Number($))" },
] as const;

/** The methods that search by `===`, each with the one that takes a predicate. */
const SEARCHES = new Map([
  ["indexOf", "findIndex"],
  ["lastIndexOf", "findLastIndex"],
]);

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow comparing with `NaN`",
      why: "`NaN` is not equal to any value, not even to itself, so the comparison always gives the same result.",
      bad: ["if (price === NaN) reject();", { code: "prices.indexOf(NaN);", options: [{ enforceForIndexOf: true }] }],
      good: ["if (Number.isNaN(price)) reject();"],
      recommended: true,
    },
    hasSuggestions: true,
    schema: z.tuple([
      z.strictObject({
        enforceForSwitchCase: z.boolean().check(z.describe("Whether to report `switch (NaN)` and `case NaN`.")),
        enforceForIndexOf: z.boolean().check(z.describe("Whether to report `indexOf(NaN)` and `lastIndexOf(NaN)`.")),
      }),
    ]),
    defaultOptions: [{ enforceForIndexOf: false, enforceForSwitchCase: true }],
    messages: {
      comparison: "A comparison with `NaN` always gives the same result. Use `Number.isNaN`.",
      inSwitch:
        "`switch` compares with `===`, so `NaN` never matches a `case`. Test for it with `Number.isNaN` in an `if`.",
      search: "`{{method}}` never finds `NaN`.",
      useIsNaN: "Test with `Number.isNaN`.",
      convertFirst: "Convert to a number, then test with `Number.isNaN`.",
      useFind: "Use `{{find}}(Number.isNaN)`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ enforceForSwitchCase, enforceForIndexOf }] = context.options;

    function reportComparison(node: BinaryExpression, nan: Node): void {
      const other = argumentText(sourceCode, nan === node.left ? node.right : node.left);
      const sign = node.operator.startsWith("!") ? "!" : "";
      const tests = TESTS.filter(({ operators }) => isDroppable(nan) && operators.some((it) => it === node.operator));
      const suggest = tests.map(({ messageId, code }) => ({
        messageId,
        fix: (fixer: Fixer) => replaceExpression(sourceCode, fixer, node, sign + code.split("$").join(other)),
      }));
      context.report({ node, messageId: "comparison", suggest });
    }

    function reportSearch(node: CallExpression, nan: Node): void {
      const method = staticPropertyName(node.callee) ?? "";
      const find = SEARCHES.get(method);
      const member = memberNamed(node.callee, method);
      // The built-in methods take the item and a start. With more arguments it is some other method.
      if (!find || !member || node.arguments[0] !== nan || node.arguments.length > 2) return;
      const fix = (fixer: Fixer): Fix[] => [
        fixer.replaceText(member.property, member.computed ? `"${find}"` : find),
        fixer.replaceText(nan, "Number.isNaN"),
      ];
      const canRewrite = node.arguments.length === 1 && isDroppable(nan);
      const suggest = canRewrite ? [{ messageId: "useFind" as const, data: { find }, fix }] : [];
      context.report({ node, messageId: "search", data: { method }, suggest });
    }

    if (!mentions(sourceCode, "NaN")) return {};
    return {
      Program() {
        const nans = expressionsGivingNaN(sourceCode);
        for (const nan of nans) {
          const user = nan.parent!;
          if (user.type === "BinaryExpression") {
            const isRepeat = nan === user.right && nans.has(user.left);
            if (isComparisonOperator(user.operator) && !isRepeat) reportComparison(user, nan);
          } else if (user.type === "CallExpression") {
            if (enforceForIndexOf) reportSearch(user, nan);
          } else if (user.type === "SwitchStatement" || user.type === "SwitchCase") {
            if (enforceForSwitchCase) context.report({ node: user, messageId: "inSwitch" });
          }
        }
      },
    };
  },
});

/** Each `NaN` and `Number.NaN` of a file, with the casts and comma lists around it that have its value. */
function expressionsGivingNaN(sourceCode: SourceCode): Set<Node> {
  const names = globalReferences(sourceCode, "NaN").map(({ identifier }): Node => identifier);
  const members = globalReferences(sourceCode, "Number").flatMap(({ identifier }) => {
    const owner = outermostWrapper(identifier);
    return (roleOf(owner) === "accessed" && memberNamed(owner.parent!, "NaN")) || [];
  });
  return new Set([...names, ...members].map(widen));
}

function widen(expression: Node): Node {
  const node = outermostWrapper(expression);
  return node.parent?.type === "SequenceExpression" && roleOf(node) === "passed" ? widen(node.parent) : node;
}

/** The other items of a comma list may have effects. */
function isDroppable(nan: Node): boolean {
  return unwrap(nan).type !== "SequenceExpression";
}
