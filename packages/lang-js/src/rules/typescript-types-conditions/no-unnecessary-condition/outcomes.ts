/** What the types say about the outcome of a test. Each function gives `undefined` if the test can go both ways. */
import { isEqualityOperator } from "../../../helpers/syntax/operators.js";
import { type Alternative, holdsOnly, mayHold } from "../../../types/questions/alternatives.js";
import { ABSENCES, isLoose } from "../presence-tests.js";

type Values = readonly Alternative[];

export function truthOf(values: Values): "never" | "truthy" | "falsy" | undefined {
  if (values.length === 0) return "never";
  if (!values.some(({ canBeFalsy }) => canBeFalsy)) return "truthy";
  return values.some(({ canBeTruthy }) => canBeTruthy) ? undefined : "falsy";
}

export function presenceOf(values: Values): "never" | "present" | "absent" | undefined {
  if (values.length === 0) return "never";
  if (!mayHold(values, ...ABSENCES)) return "present";
  // A function that is declared as `void` may return anything.
  return values.every(({ unit }) => unit) && holdsOnly(values, ...ABSENCES) ? "absent" : undefined;
}

export function isConstant(values: Values): boolean {
  return values.length === 1 && values[0]?.unit !== undefined;
}

/** Whether one side is `null` or `undefined`, and the other can never equal it. */
export function seeksInVain(sought: Values, operator: string, other: Values): boolean {
  const absence = ABSENCES.find((each) => isConstant(sought) && holdsOnly(sought, each));
  if (!absence || !isEqualityOperator(operator)) return false;
  return !mayHold(other, ...(isLoose(operator) ? ABSENCES : [absence]));
}
