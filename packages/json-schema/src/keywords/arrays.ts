import * as z from "zod/mini";
import { isObject, type Schema } from "../model.js";
import { counted, keyword, subschema, subschemas, type Keywords, type Visit } from "./keyword.js";

export const ARRAY_KEYWORDS: Keywords<unknown[]> = {
  minItems: keyword(z.number(), (least, items, visit) => {
    if (items.length < least) visit.fail("minItems", `Array must have at least ${counted(least, "item")}.`);
  }),
  maxItems: keyword(z.number(), (most, items, visit) => {
    if (items.length > most) visit.fail("maxItems", `Array must have at most ${counted(most, "item")}.`);
  }),
  uniqueItems: keyword(z.unknown(), (isRequired, items, visit) => {
    const repeat = isRequired ? firstRepeat(items) : undefined;
    if (repeat)
      visit.fail("uniqueItems", `Items must be unique, but those at indexes ${repeat.join(" and ")} are equal.`);
  }),
  prefixItems: keyword(subschemas, checkTuple),
  items: keyword(z.union([subschema, subschemas]), (given, items, visit) => {
    if (Array.isArray(given)) checkTuple(given, items, visit);
    else checkRest(given, items, visit, visit.schema.prefixItems);
  }),
  additionalItems: keyword(subschema, (rest, items, visit) => {
    if (Array.isArray(visit.schema.items)) checkRest(rest, items, visit, visit.schema.items);
  }),
  contains: keyword(subschema, (wanted, items, visit) => {
    const { minContains, maxContains } = visit.schema;
    const least = typeof minContains === "number" ? minContains : 1;
    const most = typeof maxContains === "number" ? maxContains : Infinity;
    let [possible, certain] = [0, 0];
    for (const index of items.keys()) {
      const outcome = visit.judge(wanted, visit.place.child(index));
      if (!outcome.mayMatch) continue;
      visit.outcome.markEvaluated(index);
      possible++;
      if (outcome.surelyMatches) certain++;
    }
    const kind = 'of the kind that "contains" describes';
    if (possible < least) visit.fail("contains", `Array must have at least ${counted(least, "item")} ${kind}.`);
    else if (certain > most) visit.fail("contains", `Array must have at most ${counted(most, "item")} ${kind}.`);
    else if (certain < least || possible > most) visit.outcome.isInDoubt = true;
  }),
  unevaluatedItems: keyword(subschema, (rest, items, visit) => {
    if (visit.outcome.mayHaveEvaluatedAll) return;
    for (const index of items.keys()) if (!visit.outcome.evaluated?.has(index)) visit.descend(rest, index);
  }),
};

function checkTuple(tuple: Schema[], items: unknown[], visit: Visit): void {
  tuple.slice(0, items.length).forEach((each, index) => visit.descend(each, index));
}

function checkRest(rest: Schema, items: unknown[], visit: Visit, tuple: unknown): void {
  for (let index = Array.isArray(tuple) ? tuple.length : 0; index < items.length; index++) visit.descend(rest, index);
}

/** The indexes of the first item that repeats an earlier one, and of that earlier one. */
function firstRepeat(items: unknown[]): [number, number] | undefined {
  if (items.length < 2) return undefined;
  const firstIndexes = new Map<string, number>();
  for (const [index, item] of items.entries()) {
    const text = canonicalText(item);
    const first = firstIndexes.get(text);
    if (first !== undefined) return [first, index];
    firstIndexes.set(text, index);
  }
  return undefined;
}

/** Equal values have the same text, whatever the order of their keys or the spelling of their numbers. */
function canonicalText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonicalText).join()}]`;
  if (!isObject(value)) return typeof value === "string" ? JSON.stringify(value) : String(value);
  const members = Object.keys(value)
    .sort()
    .map((key) => JSON.stringify(key) + canonicalText(value[key]));
  return `{${members.join()}}`;
}
