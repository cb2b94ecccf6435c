/** Whether an error is a full call stack, or was thrown because of one. */
export function isStackOverflow(error: unknown): boolean {
  return isOverflow(error) || (error instanceof Error && isOverflow(error.cause));
}

function isOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes("call stack");
}
