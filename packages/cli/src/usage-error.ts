/** A mistake of the user's, whose message says all that there is to say: it is shown without a stack. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}
