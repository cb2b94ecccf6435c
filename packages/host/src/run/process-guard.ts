/** Keeps the user's code from ending a process or a thread of ours, or from keeping it alive. */
import { messageOf } from "../errors/error-message.js";

/** How long a timer or a socket that a plugin left open may keep a finished run alive. */
const GRACE_MS = 250;

const exit = process.exit.bind(process);

/** While the task runs, `process.exit` throws. The error then names the rule or the config that called it. */
export async function withoutExit<T>(task: () => Promise<T>): Promise<T> {
  process.exit = (code) => {
    throw new Error(`It called process.exit(${code ?? ""}).`);
  };
  try {
    return await task();
  } finally {
    process.exit = exit;
  }
}

/** Hears of exceptions and rejections that nothing catches, such as one in a plugin's timer. */
export function onStrayError(listener: (description: string) => void): void {
  const describe = (error: unknown): void => {
    const place = error instanceof Error ? /^\s+at (?!.*\bnode:)(.*)/m.exec(error.stack ?? "")?.[1] : undefined;
    listener(`A config or a plugin failed in the background: ${messageOf(error)}${place ? ` (at ${place})` : ""}`);
  };
  process.on("uncaughtException", describe).on("unhandledRejection", describe);
}

/** Ends the process or the thread soon, unless it ends by itself because nothing is left to do. */
export function endSoon(): void {
  setTimeout(() => exit(), GRACE_MS).unref();
}
