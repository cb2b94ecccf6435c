/** The message of what was thrown. The user's code may throw anything, so it need not be an `Error`. */
export function messageOf(error: unknown): string {
  const message = typeof error === "object" && error !== null && "message" in error ? error.message : undefined;
  return String(message ?? error);
}
