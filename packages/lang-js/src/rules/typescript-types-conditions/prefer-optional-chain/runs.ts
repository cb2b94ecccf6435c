/**
 * Finds the operands of an `&&` or an `||` that one optional chain can replace. Such a run has guards, which stop just
 * where `?.` would, and an end, which stops too when the chain gives it `undefined`.
 */
import type { Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { isGlobalReference } from "../../../helpers/scopes/globals.js";
import { isEqualityOperator } from "../../../helpers/syntax/operators.js";
import { type Alternative, holdsOnly, mayHold } from "../../../types/questions/alternatives.js";
import type { Types } from "../../../types/types.js";
import { valuesOf } from "../expression-values.js";
import { ABSENCES, findAllAbsences, isLoose, type PresenceTest, presenceTestOf } from "../presence-tests.js";
import { isChainable, isRepeatable, linksBeyond, type Path, pathOf, someNodeIn } from "./paths.js";

/** Operands in a row that test one subject, such as `a !== null && a !== undefined`. */
export interface Step {
  /** The first of those operands. */
  operand: Node;
  subject: Node;
  path: Path;
  /** Empty for an operand that is no test for presence. */
  tests: PresenceTest[];
}

export interface Run {
  guards: [Step, ...Step[]];
  end: Step;
}

export interface Setting {
  sourceCode: SourceCode;
  types: Types;
  /** The value of an operand that ends the evaluation: `false` for `&&`. */
  stopsAt: boolean;
  /** Whether a test of truth may count as one of presence for these values. */
  acceptsTruthTest: (value: Alternative) => boolean;
}

export function runsIn(setting: Setting, operands: Node[]): Run[] {
  const steps = stepsOf(setting, operands);
  const runs: Run[] = [];
  for (let start = 0; start < steps.length;) {
    const run = longestRun(setting, steps.slice(start));
    if (run) runs.push(run);
    start += (run?.guards.length ?? 0) + 1;
  }
  return runs;
}

function stepsOf({ sourceCode, stopsAt }: Setting, operands: Node[]): Step[] {
  const steps: Step[] = [];
  for (const operand of operands) {
    const test = presenceTestOf(operand);
    const isTest = test.whenAbsent === stopsAt && !(test.subject === operand && operand.type === "BinaryExpression");
    const path = pathOf(test.subject);
    const last = steps.at(-1);
    if (isTest && last?.tests.length && linksBeyond(sourceCode, last.path, path)?.length === 0) last.tests.push(test);
    else steps.push({ operand, subject: test.subject, path, tests: isTest ? [test] : [] });
  }
  return steps;
}

function longestRun(setting: Setting, [first, ...rest]: Step[]): Run | undefined {
  if (!first) return undefined;
  const guards: Run["guards"] = [first];
  let guard = first;
  let run: Run | undefined;
  for (const next of rest) {
    const step = next.tests.length > 0 ? next : comparisonAfter(setting, first, guard, next.operand);
    if (!step || !extendsPath(setting, guard, step.path) || !isGuard(setting, guard)) break;
    if (step.tests[0]?.finds.includes("undefined") ?? true) run = { guards: [...guards], end: step };
    guards.push(step);
    guard = step;
  }
  return run;
}

function extendsPath({ sourceCode }: Setting, guard: Step, path: Path): boolean {
  const links = linksBeyond(sourceCode, guard.path, path) ?? [];
  return links.length > 0 && links.every(isChainable);
}

function isGuard({ sourceCode, types, acceptsTruthTest }: Setting, { subject, tests }: Step): boolean {
  const isBy = (way: PresenceTest["by"]): boolean => tests.some(({ by }) => by === way);
  if (tests.length === 0 || !isRepeatable(sourceCode, subject)) return false;
  // `typeof` does not throw for a global that does not exist, but `?.` does.
  if (isBy("typeof") && isGlobalReference(sourceCode, subject)) return false;
  const values = valuesOf(types, subject);
  return findAllAbsences(tests, values) && (!isBy("truth") || values.every(acceptsTruthTest));
}

/** An operand such as `a.b === 1`, if the guards are not needed for its other side or for its outcome. */
function comparisonAfter(setting: Setting, first: Step, guard: Step, operand: Node): Step | undefined {
  const { sourceCode, types, stopsAt } = setting;
  if (operand.type !== "BinaryExpression" || !isEqualityOperator(operand.operator)) return undefined;
  const { left, right, operator } = operand;
  const subject = [left, right].find((side) => extendsPath(setting, guard, pathOf(side)));
  const other = subject === left ? right : left;
  const isGuarded = (node: Node): boolean => linksBeyond(sourceCode, first.path, pathOf(node)) !== undefined;
  if (!subject || someNodeIn(sourceCode, other, isGuarded)) return undefined;

  const values = valuesOf(types, other);
  const likeUndefined = isLoose(operator) ? ABSENCES : (["undefined"] as const);
  const stopsIfEqual = operator.startsWith("=") === stopsAt;
  const stops = stopsIfEqual ? holdsOnly(values, ...likeUndefined) : !mayHold(values, ...likeUndefined);
  return stops ? { operand, subject, path: pathOf(subject), tests: [] } : undefined;
}
