/** A shorter run is not worth a hint. */
const MIN_MILLISECONDS = 2000;

/** Adds up the time that typescript-eslint spends on types, in its parser and in its typed rules. */
class TypesClock {
  /** Whoever prefers our rules already needs no hint. */
  isMuted = false;
  #milliseconds = 0;
  #isRunning = false;

  time<T>(task: () => T): T {
    if (this.#isRunning) return task();
    this.#isRunning = true;
    const start = performance.now();
    try {
      return task();
    } finally {
      this.#milliseconds += performance.now() - start;
      this.#isRunning = false;
    }
  }

  hintAfter(runMilliseconds: number): string | undefined {
    if (this.isMuted || this.#milliseconds < Math.max(MIN_MILLISECONDS, runMilliseconds / 2)) return undefined;
    const share = Math.round((this.#milliseconds / runMilliseconds) * 100);
    return `typescript-eslint's types took ${share}% of this run. With --prefer-built-in, Polyglint's faster rules run in their place.`;
  }
}

export const typesClock = new TypesClock();
