import { deepCompareStrict } from "@cfworker/json-schema";
import * as z from "zod/mini";
import { isSchema } from "../model.js";
import type { Fault, Outcome, Place } from "../outcome.js";
import { keyword, subschema, subschemas, type Keywords, type Visit } from "./keyword.js";

const MAX_LISTED_VALUES = 20;

export const ANY_VALUE_KEYWORDS: Keywords<unknown> = {
  type: keyword(z.union([z.string(), z.array(z.string())]), (given, value, visit) => {
    const [types, actual] = [typeof given === "string" ? [given] : given, typeOf(value)];
    if (types.includes(actual) || (types.includes("integer") && Number.isInteger(value))) return;
    visit.fail("type", `Value must be of type ${types.join(" or ")}, not ${actual}.`);
  }),
  const: keyword(z.unknown(), (only, value, visit) => {
    if (!deepCompareStrict(value, only)) visit.fail("const", `Value must be ${JSON.stringify(only)}.`);
  }),
  enum: keyword(z.array(z.unknown()), (allowed, value, visit) => {
    if (allowed.some((each) => deepCompareStrict(value, each))) return;
    const listed = allowed.slice(0, MAX_LISTED_VALUES).map((each) => JSON.stringify(each));
    const rest = allowed.length > listed.length ? ` and ${allowed.length - listed.length} more` : "";
    visit.fail("enum", `Value must be one of ${listed.join(", ")}${rest}.`);
  }),
  allOf: keyword(subschemas, (all, _, visit) => {
    for (const each of all) visit.outcome.take(visit.judge(each));
  }),
  anyOf: keyword(subschemas, (alternatives, _, visit) => {
    const outcomes = alternatives.map((each) => visit.judge(each));
    takeAlternatives("anyOf", outcomes, visit);
  }),
  oneOf: keyword(subschemas, (alternatives, _, visit) => {
    const outcomes = alternatives.map((each) => visit.judge(each));
    takeAlternatives("oneOf", outcomes, visit);
    if (outcomes.filter((each) => each.surelyMatches).length > 1) {
      visit.fail("oneOf", "Value matches more than one of the schema's alternatives.");
    } else if (outcomes.filter((each) => each.mayMatch).length > 1) {
      visit.outcome.isInDoubt = true;
    }
  }),
  not: keyword(subschema, (forbidden, _, visit) => {
    const outcome = visit.judge(forbidden);
    if (outcome.surelyMatches) visit.fail("not", 'Value matches what the schema rules out with "not".');
    else if (outcome.mayMatch) visit.outcome.isInDoubt = true;
  }),
  if: keyword(subschema, (condition, _, visit) => {
    const outcome = visit.judge(condition);
    if (outcome.mayMatch && outcome.isInDoubt) {
      visit.outcome.isInDoubt = visit.outcome.mayHaveEvaluatedAll = true;
      return;
    }
    if (outcome.mayMatch) visit.outcome.takeEvaluated(outcome);
    const branch = outcome.mayMatch ? visit.schema.then : visit.schema.else;
    if (isSchema(branch)) visit.outcome.take(visit.judge(branch));
  }),
};

export function typeOf(value: unknown): string {
  return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
}

/** Requires that at least one alternative matches. */
function takeAlternatives(name: string, outcomes: Outcome[], visit: Visit): void {
  const matching = outcomes.filter((each) => each.mayMatch);
  if (matching.length > 0) {
    for (const each of matching) visit.outcome.takeEvaluated(each);
    visit.outcome.isInDoubt ||= matching.every((each) => each.isInDoubt);
    return;
  }
  // The value is at fault already. Its keys are not also reported as unevaluated.
  for (const each of outcomes) visit.outcome.takeEvaluated(each);
  const intended = intendedAlternative(outcomes, visit.place);
  if (intended) visit.outcome.takeVerdict(intended);
  else visit.fail(name, "Value matches none of the schema's alternatives.");
}

/** The one alternative that fits the value's type and, among several, its tag (`"kind": "circle"`). */
function intendedAlternative(outcomes: Outcome[], here: Place): Outcome | undefined {
  const without = (test: (fault: Fault) => boolean) => (outcome: Outcome) => ![...outcome.faults!].some(test);
  const isWrongType = ({ keyword, place }: Fault): boolean =>
    (keyword === "type" || keyword === "false") && place === here;
  const isWrongTag = ({ keyword, place }: Fault): boolean =>
    (keyword === "const" || keyword === "enum") && place.parent === here;

  let fitting = outcomes.filter(without(isWrongType));
  if (fitting.length > 1) fitting = fitting.filter(without(isWrongTag));
  return fitting.length === 1 ? fitting[0] : undefined;
}
