import { ParseError } from "@polyglint/core";

/** The depth of the deepest tree that is linted. Scope analysis and some rules recurse once for each level. */
export const MAX_DEPTH = 6000;

/** Between these and `MAX_DEPTH`, it depends on the form of nesting whether the parser's stack is enough. */
const GUARANTEED = "1,000 levels of brackets, or a chain of 5,000 operators or branches";

export function tooDeep(offset: number): ParseError {
  return new ParseError(`The code is nested too deeply: the limit is ${GUARANTEED}`, offset);
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes("call stack");
}
