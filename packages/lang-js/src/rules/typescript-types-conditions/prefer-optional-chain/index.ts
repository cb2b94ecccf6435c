import type { FixFunction } from "@polyglint/core";
import * as z from "zod/mini";
import type { LogicalExpression, Node } from "../../../ast/index.js";
import { bare, textAs } from "../../../helpers/fixes/code.js";
import { offer } from "../../../helpers/fixes/offer.js";
import { replaceExpression } from "../../../helpers/fixes/replace-expression.js";
import { logicalOperandsOf } from "../../../helpers/syntax/conditions.js";
import { isWriting, roleOf } from "../../../helpers/syntax/roles.js";
import { hasCommentsOutside } from "../../../helpers/text/comments.js";
import { defineTypedRule } from "../../../types/define-typed-rule.js";
import { type Alternative, isAbsent, isOpen, mayHold, type Sort } from "../../../types/questions/alternatives.js";
import { isVoid } from "../../../types/questions/parts.js";
import { valuesOf } from "../expression-values.js";
import { flag } from "../flag-option.js";
import { findAllAbsences } from "../presence-tests.js";
import { mergeRun } from "./merge.js";
import { isChainable } from "./paths.js";
import { type Run, runsIn, type Step } from "./runs.js";

const checkFlag = (type: string): ReturnType<typeof flag> =>
  flag(`Whether \`a && a.b\` is reported where \`a\` can have the type \`${type}\`.`);

export default defineTypedRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Prefer `?.` to a row of tests for `null` and `undefined`",
      why: "An optional chain names each part once. Note that it gives `undefined` where `&&` gives `null`.",
      bad: [
        "declare const user: { address?: { city: string } } | undefined;\nconst city = user && user.address && user.address.city;",
        "declare const form: HTMLFormElement | null;\nconst action = form && form.action;",
      ],
      good: ["declare const user: { address?: { city: string } } | undefined;\nconst city = user?.address?.city;"],
    },
    schema: z.tuple([
      z.strictObject({
        allowPotentiallyUnsafeFixesThatModifyTheReturnTypeIKnowWhatImDoing: flag(
          "Whether `--fix` also makes the changes that may alter the type or the value of the expression.",
        ),
        checkAny: checkFlag("any"),
        checkBigInt: checkFlag("bigint"),
        checkBoolean: checkFlag("true"),
        checkNumber: checkFlag("number"),
        checkString: checkFlag("string"),
        checkUnknown: checkFlag("unknown"),
        requireNullish: flag("Whether a tested value must have `null` or `undefined` in its type to be reported."),
      }),
    ]),
    defaultOptions: [
      {
        allowPotentiallyUnsafeFixesThatModifyTheReturnTypeIKnowWhatImDoing: false,
        checkAny: true,
        checkBigInt: true,
        checkBoolean: true,
        checkNumber: true,
        checkString: true,
        checkUnknown: true,
        requireNullish: false,
      },
    ],
    fixable: "code",
    hasSuggestions: true,
    messages: {
      tests: "An optional chain with `?.` is shorter than these tests.",
      emptyObject: "An optional chain with `?.` is shorter than a fallback to `{}`.",
      use: "Use an optional chain.",
    },
  },
  create(context, types) {
    const { sourceCode } = context;
    const [{ allowPotentiallyUnsafeFixesThatModifyTheReturnTypeIKnowWhatImDoing: fixesAll, ...options }] =
      context.options;
    const isChecked: Partial<Record<Sort, boolean>> = {
      any: options.checkAny && types.isTrusted,
      bigint: options.checkBigInt,
      boolean: options.checkBoolean,
      number: options.checkNumber,
      string: options.checkString,
      unknown: options.checkUnknown,
    };
    const passesNullishOption = (node: Node): boolean =>
      !options.requireNullish || valuesOf(types, node).some(isAbsent);
    const isByTruth = ({ tests }: Step): boolean => tests.some(({ by }) => by === "truth");

    /** A type that lists a falsy value, as `false | Item` does, shows that the test is meant for that value too. */
    function acceptsTruthTest(value: Alternative): boolean {
      if (isAbsent(value)) return !isVoid(value.type);
      return value.canBeTruthy && !(value.isGeneric && isOpen(value)) && (isChecked[value.sort] ?? true);
    }

    /** Whether the chain has the type that the run has, and stops for no fewer of the values that the types name. */
    function keepsMeaning({ guards, end }: Run): boolean {
      const stopsAtEmptyValue = (guard: Step): boolean =>
        isByTruth(guard) &&
        valuesOf(types, guard.subject).some((each) => each.canBeFalsy && !isAbsent(each) && !isOpen(each));
      if (guards.some(stopsAtEmptyValue)) return false;
      const givesBoolean = end.operand !== end.subject;
      if (givesBoolean) return end.tests.length > 0 && findAllAbsences(end.tests, valuesOf(types, end.subject));
      return [...guards, end].some((step) => isByTruth(step) && mayHold(valuesOf(types, step.subject), "undefined"));
    }

    function checkRuns(node: LogicalExpression): void {
      const { operator, parent } = node;
      if (operator === "??" || (parent.type === "LogicalExpression" && parent.operator === operator)) return;
      const setting = { sourceCode, types, stopsAt: operator === "||", acceptsTruthTest };
      for (const run of runsIn(setting, logicalOperandsOf(node, operator))) {
        if (!run.guards.some(({ subject }) => passesNullishOption(subject))) continue;
        const { range, edits, losesComment } = mergeRun(sourceCode, run);
        const isSafe = !losesComment && (fixesAll || keepsMeaning(run));
        context.report({ range, messageId: "tests", ...offer({ messageId: "use", fix: () => edits }, { isSafe }) });
      }
    }

    /** `(a ?? {}).b` */
    function checkEmptyObject(node: LogicalExpression): void {
      const { left, right, parent: access } = node;
      if (node.operator === "&&" || right.type !== "ObjectExpression" || right.properties.length > 0) return;
      if (access.type !== "MemberExpression" || access.object !== node || access.optional) return;
      if (isWriting(roleOf(access)) || !isChainable(access) || !passesNullishOption(left)) return;
      const name = sourceCode.getText(access.property);
      const object =
        left.type === "ChainExpression" ? sourceCode.getText(left) : textAs("Call", bare(sourceCode, left));
      const text = `${object}?.${access.computed ? `[${name}]` : name}`;
      const fix: FixFunction = (fixer) =>
        hasCommentsOutside(sourceCode, access, left, access.property)
          ? null
          : replaceExpression(sourceCode, fixer, access, text);
      context.report({ node: access, messageId: "emptyObject", suggest: [{ messageId: "use", fix }] });
    }

    return {
      LogicalExpression(node) {
        checkRuns(node);
        checkEmptyObject(node);
      },
    };
  },
});
