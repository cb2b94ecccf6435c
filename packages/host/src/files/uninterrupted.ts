export const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs a write to its end, so that Ctrl-C leaves no draft or lock behind. A signal takes effect right after it. */
export async function uninterrupted<T>(write: () => T): Promise<T> {
  let received: NodeJS.Signals | undefined;
  const note = (signal: NodeJS.Signals): void => void (received ??= signal);
  // Where the program listens itself, the signal already waits for the write.
  const signals = ENDING_SIGNALS.filter((signal) => process.listenerCount(signal) === 0);
  for (const signal of signals) process.on(signal, note);
  try {
    return write();
  } finally {
    // Signals are delivered between two rounds of the event loop.
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
    for (const signal of signals) process.off(signal, note);
    if (received) process.kill(process.pid, received);
  }
}
