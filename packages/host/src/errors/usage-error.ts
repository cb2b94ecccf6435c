import { ConfigError } from "@polyglint/core";

/** A mistake of the user's, whose message says all that there is to say: it is shown without a stack. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

export function isUsersMistake(error: unknown): error is Error {
  return error instanceof UsageError || error instanceof ConfigError;
}
