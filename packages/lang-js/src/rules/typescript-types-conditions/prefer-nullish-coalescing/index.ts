import type { FixFunction, Range } from "@polyglint/core";
import * as z from "zod/mini";
import type { AssignmentExpression, LogicalExpression, Node } from "../../../ast/index.js";
import { isSamePlace } from "../../../helpers/syntax/access-paths.js";
import { logicalOperandsOf } from "../../../helpers/syntax/conditions.js";
import { skipChain } from "../../../helpers/syntax/wrappers.js";
import { indexOfCode } from "../../../helpers/text/scan.js";
import { defineTypedRule } from "../../../types/define-typed-rule.js";
import { isOpen, mayHold } from "../../../types/questions/alternatives.js";
import { isInDoubt, valuesOf } from "../expression-values.js";
import { flag } from "../flag-option.js";
import { NULL_CHECKS, withNullChecks } from "../null-checks.js";
import { ABSENCES, findAllAbsences, type PresenceTest, presenceTestOf } from "../presence-tests.js";
import { isAndOr } from "../truth-tests.js";
import { logicInBooleanCalls, logicInConditions } from "./logic.js";
import { replaceConditional, replaceIf, replaceOperator } from "./rewrites.js";

const PRIMITIVES = ["bigint", "boolean", "number", "string"] as const;
const PLACES = new Set(["Identifier", "MemberExpression", "ThisExpression"]);
const ASSIGNMENTS = new Set(["=", "||=", "??="]);

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Prefer `??` for a fallback for `null` and `undefined`",
      why: '`||` also replaces `0`, `""` and `false`, which are often good values. A test by hand is longer than `??`.',
      bad: [
        "declare const limit: number | undefined;\nconst size = limit || 10;",
        "declare const limit: number | undefined;\nconst size = limit !== undefined ? limit : 10;",
        "declare let cache: string[] | null;\nif (cache === null) {\n  cache = [];\n}",
      ],
      good: ["declare const limit: number | undefined;\nconst size = limit ?? 10;"],
    },
    schema: z.tuple([
      z.strictObject({
        ignoreBooleanCoercion: flag("Whether `||` is allowed in the argument of `Boolean()`."),
        ignoreConditionalTests: flag("Whether `||` is allowed in the condition of an `if`, a loop or a `? :`."),
        ignoreIfStatements: flag("Whether an `if` that could be a `??=` is allowed."),
        ignoreMixedLogicalExpressions: flag("Whether `||` is allowed in an expression that also has `&&`."),
        ignoreTernaryTests: flag("Whether a `? :` that could be a `??` is allowed."),
        ignorePrimitives: z
          .union([z.literal(true), z.partialRecord(z.enum(PRIMITIVES), z.boolean())])
          .check(z.describe("The primitive types whose falsy values may get the fallback too, or `true` for all.")),
        ...NULL_CHECKS.option,
      }),
    ]),
    defaultOptions: [
      {
        ignoreBooleanCoercion: false,
        ignoreConditionalTests: true,
        ignoreIfStatements: false,
        ignoreMixedLogicalExpressions: false,
        ignoreTernaryTests: false,
        ignorePrimitives: {},
        ...NULL_CHECKS.default,
      },
    ],
    hasSuggestions: true,
    messages: {
      or: 'With `||{{equals}}`, a `0`, `""` or `false` counts as missing too. `??{{equals}}` keeps such values.',
      test: "This spells out what `??{{equals}}` does: it falls back when the value is missing.",
      use: "Rewrite it with `??{{equals}}`.",
      ...NULL_CHECKS.message,
    },
  },
  create(context, types) {
    const { sourceCode } = context;
    const [{ ignorePrimitives, ...options }] = context.options;
    const ignored = PRIMITIVES.filter((sort) => ignorePrimitives === true || ignorePrimitives[sort]);
    const exemptions = [
      ...(options.ignoreConditionalTests ? [logicInConditions] : []),
      ...(options.ignoreBooleanCoercion ? [logicInBooleanCalls] : []),
    ];

    function report(range: Range, messageId: "or" | "test", equals: string, fix: FixFunction): void {
      context.report({ range, messageId, data: { equals }, suggest: [{ messageId: "use", data: { equals }, fix }] });
    }

    /** Whether a test of the subject's truth, made by this node, is likely to be meant as one for absence. */
    function seeksAbsence(node: Node, subject: Node): boolean {
      if (exemptions.some((logicIn) => sourceCode.memo(logicIn).has(node))) return false;
      const values = valuesOf(types, subject).filter((each) => !(each.isGeneric && isOpen(each)));
      const isIgnored = ignored.length > 0 && mayHold(values, ...ignored);
      return mayHold(values, ...ABSENCES) && !isIgnored && !isInDoubt(types, values);
    }

    function checkOr(node: LogicalExpression | AssignmentExpression): void {
      if ((options.ignoreMixedLogicalExpressions && isMixed(node)) || !seeksAbsence(node, node.left)) return;
      const start = indexOfCode(sourceCode, "||", node.left.range[1]);
      const fix: FixFunction = () => replaceOperator(sourceCode, node, [start, start + 2]);
      report([start, start + node.operator.length], "or", node.operator.slice(2), fix);
    }

    function testsAbsence(node: Node, tests: Tests): boolean {
      const [{ subject, by }] = tests;
      return by === "truth" ? seeksAbsence(node, subject) : findAllAbsences(tests, valuesOf(types, subject));
    }

    return withNullChecks(context, types, {
      LogicalExpression(node) {
        if (node.operator === "||") checkOr(node);
      },
      AssignmentExpression(node) {
        if (node.operator === "||=") checkOr(node);
      },
      ConditionalExpression(node) {
        const tests = options.ignoreTernaryTests ? undefined : testsOf(node.test);
        if (!tests) return;
        const [{ subject, whenAbsent }] = tests;
        const [kept, fallback] = whenAbsent ? [node.alternate, node.consequent] : [node.consequent, node.alternate];
        if (isPlace(kept) && isSamePlace(subject, kept) && testsAbsence(node, tests))
          report(node.range, "test", "", (fixer) => replaceConditional(sourceCode, fixer, node, subject, fallback));
      },
      IfStatement(node) {
        const { consequent } = node;
        const [statement, second] = consequent.type === "BlockStatement" ? consequent.body : [consequent];
        if (options.ignoreIfStatements || node.alternate || second || statement?.type !== "ExpressionStatement") return;
        const { expression } = statement;
        if (expression.type !== "AssignmentExpression" || !ASSIGNMENTS.has(expression.operator)) return;
        const tests = testsOf(node.test);
        if (tests?.[0].whenAbsent && isSamePlace(tests[0].subject, expression.left) && testsAbsence(node, tests))
          report(node.range, "test", "=", () => replaceIf(sourceCode, node, statement, expression));
      },
    });
  },
});

type Tests = [PresenceTest, ...PresenceTest[]];

const isPlace = (node: Node): boolean => PLACES.has(skipChain(node).type);

/** The parts of a condition that asks only whether one place is absent, or only whether it is present. */
function testsOf(condition: Node): Tests | undefined {
  const operands = isAndOr(condition) ? logicalOperandsOf(condition, condition.operator) : [condition];
  const [first, ...rest] = operands.map(presenceTestOf);
  if (!first || !isPlace(first.subject) || first.by === "typeof") return undefined;
  if (!isAndOr(condition)) return [first];
  const isPart = ({ by, whenAbsent, subject }: PresenceTest): boolean =>
    by === "equality" && whenAbsent === (condition.operator === "||") && isSamePlace(subject, first.subject);
  return isPart(first) && rest.every(isPart) ? [first, ...rest] : undefined;
}

/** Whether an `&&` is an operand of this run of `||`, or has the run as its operand. */
function isMixed(node: LogicalExpression | AssignmentExpression): boolean {
  let run: Node = node;
  while (run.parent?.type === "LogicalExpression" && run.parent.operator === "||") run = run.parent;
  const operands = logicalOperandsOf(run.type === "AssignmentExpression" ? run.right : run, "||");
  return [run.parent, ...operands].some((each) => isAndOr(each) && each.operator === "&&");
}
