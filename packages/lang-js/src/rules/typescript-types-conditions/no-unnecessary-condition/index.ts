import type { FixFunction, Range } from "@polyglint/core";
import * as z from "zod/mini";
import type { CallExpression, MemberExpression, Node } from "../../../ast/index.js";
import { removal, replaceCode } from "../../../helpers/fixes/edits.js";
import { isFunction } from "../../../helpers/functions/functions.js";
import { isComparisonOperator, isLogicalAssignmentOperator } from "../../../helpers/syntax/operators.js";
import { indexOfCode } from "../../../helpers/text/scan.js";
import { defineTypedRule } from "../../../types/define-typed-rule.js";
import { alternativesOf, holdsOnly, isOpen } from "../../../types/questions/alternatives.js";
import { unionMembers } from "../../../types/questions/parts.js";
import { isSameType } from "../../../types/questions/sameness.js";
import { returnTypesOf } from "../../../types/questions/signatures.js";
import type { Type } from "../../../types/typescript.js";
import { valuesOf } from "../expression-values.js";
import { flag } from "../flag-option.js";
import { NULL_CHECKS, withNullChecks } from "../null-checks.js";
import { isLoose } from "../presence-tests.js";
import { checkedArgumentOf, isAndOr, isOnlyTested, lastTestedIn, predicateOf, withNegations } from "../truth-tests.js";
import { isDeclaredAbsent, isSkippable, mayMissElement, mayMissEntry } from "./lookups.js";
import { isConstant, presenceOf, seeksInVain, truthOf } from "./outcomes.js";

const LOOP_LITERALS: readonly unknown[] = [true, false, 0, 1];

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a test whose outcome is known from the types",
      why: "Either the test is dead code, or a type is wrong, or a call or an `await` is missing.",
      bad: [
        "declare const items: string[];\nif (items) console.log(items[0]);",
        "declare const user: { name: string };\nconsole.log(user?.name);",
      ],
      good: ["declare const items: string[];\nif (items.length > 0) console.log(items[0]?.trim());"],
    },
    schema: z.tuple([
      z.strictObject({
        allowConstantLoopConditions: z
          .union([z.boolean(), z.enum(["always", "never", "only-allowed-literals"])])
          .check(
            z.describe("Whether a loop may test a constant. The allowed literals are `true`, `false`, `0` and `1`."),
          ),
        checkTypePredicates: flag("Whether the arguments of type guards and assertion functions are checked too."),
        ...NULL_CHECKS.option,
      }),
    ]),
    defaultOptions: [{ allowConstantLoopConditions: "never", checkTypePredicates: false, ...NULL_CHECKS.default }],
    hasSuggestions: true,
    messages: {
      truthy: "Only truthy values reach this test, so it always goes the same way.",
      falsy: "Only falsy values reach this test, so it always goes the same way.",
      never: "This value has the type `never`, so the test cannot be reached.",
      present: "This value is never `null` or `undefined`, so the fallback is never used.",
      absent: "This value is always `null` or `undefined`, so the fallback is always used.",
      predicate: "The result of this callback is the same for each element: it is {{outcome}}.",
      constants: "Each side of this comparison has only one value, so the result is always the same.",
      disjoint: "A value of type `{{type}}` is never `{{sought}}`, so the result is always the same.",
      guard: "This value is known to be a `{{type}}` already.",
      chain: "The value before this `?.` is never `null` or `undefined`.",
      removeChain: "Remove the check.",
      ...NULL_CHECKS.message,
    },
  },
  create(context, types) {
    const { sourceCode } = context;
    const [{ allowConstantLoopConditions: loops, checkTypePredicates }] = context.options;
    const textOf = (node: Node): string => types.textOf(types.typeOf(node));

    function checkTruth(condition: Node): void {
      const value = lastTestedIn(condition);
      const messageId = truthOf(valuesOf(types, value));
      if (messageId && !mayBeMissing(value)) context.report({ node: withNegations(value), messageId });
    }

    /** The target of an assignment has the type that may be written, which can lack the `undefined` that is read. */
    function mayBeMissing(node: Node): boolean {
      const isTarget = node.parent?.type === "AssignmentExpression" && node.type === "MemberExpression";
      const isAbsentByType = presenceOf(valuesOf(types, node)) === "absent";
      return !isAbsentByType && (mayMissElement(types, node) || (isTarget && isDeclaredAbsent(types, node)));
    }

    function checkFallback(node: Node): void {
      const presence = presenceOf(valuesOf(types, node));
      if (presence && !mayBeMissing(node) && !mayMissEntry(types, node)) context.report({ node, messageId: presence });
    }

    function checkLoop({ test }: { test: Node | null }): void {
      if (!test) return;
      const isAllowed =
        loops === "only-allowed-literals"
          ? test.type === "Literal" && LOOP_LITERALS.includes(test.value)
          : (loops === true || loops === "always") && isConstant(valuesOf(types, test));
      if (!isAllowed) checkTruth(test);
    }

    function checkComparison(node: Node, left: Node, operator: string, right: Node): void {
      if ([left, right].every((side) => isConstant(valuesOf(types, side)) && !mayBeMissing(side)))
        return context.report({ node, messageId: "constants" });
      const [sought, other] = isConstant(valuesOf(types, right)) ? [right, left] : [left, right];
      const soughtValues = valuesOf(types, sought);
      if (!seeksInVain(soughtValues, operator, valuesOf(types, other))) return;
      const findsUndefined = isLoose(operator) || holdsOnly(soughtValues, "undefined");
      if (!findsUndefined || !mayBeMissing(other))
        context.report({ node, messageId: "disjoint", data: { type: textOf(other), sought: textOf(sought) } });
    }

    function checkLink(link: MemberExpression | CallExpression, base: Node): void {
      const presence = presenceOf(valuesOf(types, base));
      const isPresent =
        presence === "present" ||
        presence === "never" ||
        (isSkippable(base) && !isDeclaredAbsent(types, base) && !mayMissEntry(types, base));
      if (!isPresent || mayMissElement(types, base)) return;
      const start = indexOfCode(sourceCode, "?.", base.range[1]);
      const range: Range = [start, start + 2];
      const needsDot = link.type === "MemberExpression" && !link.computed;
      const fix: FixFunction = () => (needsDot ? replaceCode(sourceCode, range, ".") : removal(range));
      context.report({ range, messageId: "chain", suggest: [{ messageId: "removeChain", fix }] });
    }

    function checkPredicate(callback: Node): void {
      const result = soleResultOf(callback);
      if (result) return checkTruth(result);
      const results = returnTypesOf(types, types.typeOf(callback));
      const truth = results.length > 0 && truthOf(results.flatMap((type) => alternativesOf(types, type)));
      const outcome = truth === "never" ? "never reached" : `always ${truth}`;
      if (truth) context.report({ node: callback, messageId: "predicate", data: { outcome } });
    }

    /** A guard for a wider type, such as `string` for a `"a"`, may check more than its signature says. */
    function checkGuard(argument: Node, guarded: Type): void {
      const isNamed = (member: Type): boolean => unionMembers(guarded).some((each) => isSameType(types, each, member));
      const values = valuesOf(types, argument);
      if (values.length > 0 && values.every((each) => !isOpen(each) && isNamed(each.type)))
        context.report({ node: argument, messageId: "guard", data: { type: types.textOf(guarded) } });
    }

    return withNullChecks(context, types, {
      IfStatement: ({ test }) => checkTruth(test),
      ConditionalExpression: ({ test }) => checkTruth(test),
      WhileStatement: checkLoop,
      DoWhileStatement: checkLoop,
      ForStatement: checkLoop,
      LogicalExpression(node) {
        const { operator, left } = node;
        // In `(isOn && item) || other`, the `item` is there as a result, and not as a test.
        const choosesValue = operator === "||" && isAndOr(left) && !isOnlyTested(node);
        if (operator === "??") checkFallback(left);
        else if (!choosesValue) checkTruth(left);
      },
      AssignmentExpression({ operator, left }) {
        if (operator === "??=") checkFallback(left);
        else if (isLogicalAssignmentOperator(operator)) checkTruth(left);
      },
      BinaryExpression(node) {
        if (isComparisonOperator(node.operator)) checkComparison(node, node.left, node.operator, node.right);
      },
      SwitchStatement({ discriminant, cases }) {
        for (const { test } of cases) if (test) checkComparison(test, discriminant, "===", test);
      },
      MemberExpression(node) {
        if (node.optional) checkLink(node, node.object);
      },
      CallExpression(node) {
        if (node.optional) checkLink(node, node.callee);
        const callback = predicateOf(sourceCode, types, node);
        if (callback) checkPredicate(callback);
        const checked = checkTypePredicates ? checkedArgumentOf(types, node) : undefined;
        if (checked?.type) checkGuard(checked.argument, checked.type);
        else if (checked) checkTruth(checked.argument);
      },
    });
  },
});

/** The expression that a function consists of. */
function soleResultOf(node: Node): Node | undefined {
  if (!isFunction(node) || node.async || node.generator) return undefined;
  if (node.body.type !== "BlockStatement") return node.body;
  const [first] = node.body.body;
  return first?.type === "ReturnStatement" ? (first.argument ?? undefined) : undefined;
}
