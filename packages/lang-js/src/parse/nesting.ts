import { ParseError } from "@polyglint/core";

/** The depth of the deepest tree that is linted. Scope analysis and some rules recurse once for each level. */
export const MAX_DEPTH = 6000;

export function tooDeep(offset: number): ParseError {
  return new ParseError(`The code is nested too deeply: the limit is ${MAX_DEPTH} levels of syntax`, offset);
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes("call stack");
}
