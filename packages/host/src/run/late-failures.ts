import { messageOf } from "../errors/error-message.js";

const LONGEST_WAIT_MS = 10_000;

/** Rules are synchronous, but an `async` one still runs. Its exception comes later, as a rejected promise. */
export class LateFailures {
  readonly #pending: { ruleId: string; failure: Promise<string | undefined> }[] = [];

  readonly watch = (ruleId: string, promise: Promise<unknown>): void => {
    const failure = promise.then(
      () => undefined,
      (error: unknown) => `The rule "${ruleId}" failed: ${messageOf(error)}`,
    );
    this.#pending.push({ ruleId, failure });
  };

  /** Waits for the promises, and describes the first that is rejected or takes too long. */
  async first(): Promise<string | undefined> {
    if (this.#pending.length === 0) return undefined;
    let timer: NodeJS.Timeout | undefined;
    const timeout = new Promise((resolve) => (timer = setTimeout(resolve, LONGEST_WAIT_MS)));
    try {
      for (const { ruleId, failure } of this.#pending) {
        const tooLong = `The rule "${ruleId}" failed: its promise was still open after ${LONGEST_WAIT_MS / 1000} seconds.`;
        const text = await Promise.race([failure, timeout.then(() => tooLong)]);
        if (text !== undefined) return text;
      }
      return undefined;
    } finally {
      clearTimeout(timer);
    }
  }
}
