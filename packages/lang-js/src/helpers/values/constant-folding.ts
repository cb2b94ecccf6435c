import type { Node } from "../../ast/index.js";
import { unwrap } from "../syntax/wrappers.js";
import { MAX_SIZE, sizeOf } from "./pure-functions.js";
import { termFor, type Folded, type Names, type Step, type Term } from "./terms.js";

export type { Folded, Names };

const NO_NAMES: Names = { isGlobal: () => false, valueOf: () => undefined };

/** The value that an expression always gives: a primitive, a regular expression, or an array, set or object of such. */
export function fold(expression: Node, names: Names = NO_NAMES): Folded {
  try {
    return reduce(expression, names);
  } catch {
    // What throws at run time, as `1n + 1` does, has no value.
    return undefined;
  }
}

/** An expression's value as a string, if it is a primitive. */
export function foldToString(expression: Node, names?: Names): string | undefined {
  const result = fold(expression, names);
  return result && Object(result.value) !== result.value ? String(result.value) : undefined;
}

/** Rewrites a term until it is a result. */
function reduce(term: Term, names: Names): Folded {
  while (term) {
    if ("type" in term) term = termFor(unwrap(term), names);
    else if ("inputs" in term) term = advance(term, names);
    else return sizeOf(term.value) <= MAX_SIZE ? term : undefined;
  }
  return undefined;
}

/** A step is taken only if all of its inputs are known, and are small enough together. */
function advance(step: Step, names: Names): Term {
  const values: unknown[] = [];
  let room = MAX_SIZE;
  for (const input of step.inputs) {
    const result = reduce(input, names);
    if (!result || (room -= sizeOf(result.value)) < 0) return undefined;
    values.push(result.value);
  }
  return step.next(values);
}
