/** Sizes say nothing of what plugins cost. So a run that starts on one thread times its first files, and may then add more. */

/** Before this, code that is not yet optimised makes a run look several times longer than it is. */
const MIN_SAMPLE_MS = 1500;
/** What a thread loses until its code is optimised. */
const WARM_UP_MS = 1500;
/** A thread must have this many times its own start to work on. */
const PAYBACK = 2;

export interface Machine {
  cores: number;
  /** In bytes. */
  freeMemory: number;
}

export interface Measured {
  /** Loading the config, and the slowest file, which has what a thread does once, such as building a program. */
  startMs: number;
  /** The time and the cost of the other files so far. */
  sampleMs: number;
  sampleCost: number;
  remainingCost: number;
  /** What this thread holds, in bytes. */
  memory: number;
}

export function hasSample({ sampleMs }: Pick<Measured, "sampleMs">): boolean {
  return sampleMs >= MIN_SAMPLE_MS;
}

/** How many workers should join the main thread. */
export function workersForPace(measured: Measured, { cores, freeMemory }: Machine): number {
  const { startMs, sampleMs, sampleCost, remainingCost, memory } = measured;
  const remainingMs = (sampleMs / sampleCost) * remainingCost;
  const affordable = Math.floor(remainingMs / ((startMs + WARM_UP_MS) * PAYBACK));
  // V8 collects and compiles on other threads, which keeps about half a core busy for each of ours.
  const threads = Math.min(affordable, Math.floor(cores / 1.5), Math.floor(freeMemory / (memory * 2)) + 1);
  return Math.max(threads - 1, 0);
}
