/** Expressions that ask whether a value is there, in any spelling: `a`, `!a`, `a != null`, `typeof a === "undefined"`. */
import type { Node } from "../../ast/index.js";
import { isNullLiteral, isNullOrUndefined, stringValueOf } from "../../helpers/syntax/literals.js";
import { isEqualityOperator, isUnary } from "../../helpers/syntax/operators.js";
import { isFreeOfEffects } from "../../helpers/values/effects.js";
import { type Alternative, mayHold } from "../../types/questions/alternatives.js";

type Absence = "null" | "undefined";

export const ABSENCES: readonly Absence[] = ["null", "undefined"];

export interface PresenceTest {
  subject: Node;
  /** A test by `truth` takes every falsy value for absent. One by `typeof` works on a variable that does not exist. */
  by: "truth" | "equality" | "typeof";
  /** The values that it takes for absent. */
  finds: readonly Absence[];
  /** What the test gives for those. */
  whenAbsent: boolean;
}

/** Any expression that is no other kind of test is a test of its own truth. */
export function presenceTestOf(node: Node): PresenceTest {
  if (isUnary(node, "!")) return { subject: node.argument, by: "truth", finds: ABSENCES, whenAbsent: true };
  const comparison =
    node.type === "BinaryExpression" && isEqualityOperator(node.operator)
      ? (comparisonOf(node.left, node.operator, node.right) ?? comparisonOf(node.right, node.operator, node.left))
      : undefined;
  return comparison ?? { subject: node, by: "truth", finds: ABSENCES, whenAbsent: false };
}

function comparisonOf(subject: Node, operator: string, other: Node): PresenceTest | undefined {
  const whenAbsent = operator.startsWith("=");
  if (isUnary(subject, "typeof") && stringValueOf(other) === "undefined")
    return { subject: subject.argument, by: "typeof", finds: ["undefined"], whenAbsent };
  if (!isNullOrUndefined(other) || !isFreeOfEffects(other)) return undefined;
  const exact: Absence = isNullLiteral(other) ? "null" : "undefined";
  return { subject, by: "equality", finds: isLoose(operator) ? ABSENCES : [exact], whenAbsent };
}

export function isLoose(operator: string): boolean {
  return operator === "==" || operator === "!=";
}

/** Whether some tests of one subject together find each way in which it can be absent. */
export function findAllAbsences(tests: readonly PresenceTest[], values: readonly Alternative[]): boolean {
  return ABSENCES.every((absence) => !mayHold(values, absence) || tests.some(({ finds }) => finds.includes(absence)));
}
