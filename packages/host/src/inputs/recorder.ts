/**
 * Records what configs and plugins read by themselves: modules, files, folders and environment variables. Code keeps
 * what it has read, so each result rests on all that was recorded in its thread before it.
 */
import { isWithin } from "@polyglint/core/engine";
import { hookWaysOut, installHooks } from "./hooks.js";
import { type Aspect, digestOf, keepEnvironment, type Observation } from "./observe.js";

export interface Observed extends Observation {
  /** What the code saw, as a hash. */
  digest: string;
}

/** For a file whose bytes are read: what all later results rest on, if anything. */
export type Sift = (file: string) => "bytes" | "outline" | undefined;

/** jiti reads other files once its own cache is warm, and a module that it compiles is read from its source too. */
const TRANSPILER = /[\\/]jiti(?:[\\/]|$)/;

const observed: Observed[] = [];
const seen = new Set<string>();
let hasStarted = false;
let openTasks = 0;
let isPaused = false;
/** Set while code runs whose reads are followed along imports. */
let sift: Sift | undefined;
let hasLookedOutside = false;
/** What our own code reads while `watching` runs. */
let ownReads: Map<string, Observed> | undefined;

/** Until this is called, nothing is recorded. `bundle` is the folder of our own code. Later calls change nothing. */
export function startRecording(bundle: string, cwd: string): void {
  if (hasStarted) return;
  hasStarted = true;
  keepEnvironment();
  const observe = (observation: Observation): Observed => ({
    ...observation,
    digest: unrecorded(() => digestOf(observation, cwd)),
  });
  installHooks((heard: Aspect, subject: string) => {
    if (isPaused || (openTasks === 0 && !ownReads)) return;
    const aspect = sift && heard === "bytes" ? sift(subject) : heard;
    if (!aspect) return;
    const key = `${aspect} ${subject}`;
    if (openTasks === 0) {
      if (!ownReads!.has(key) && !isWithin(bundle, subject)) ownReads!.set(key, observe({ aspect, subject }));
    } else if (!seen.has(key)) {
      seen.add(key);
      if (!isWithin(bundle, subject) && !TRANSPILER.test(subject)) observed.push(observe({ aspect, subject }));
    }
  });
}

/** All that was recorded in this thread, in order. The list only grows. */
export function observedSoFar(): readonly Observed[] {
  return observed;
}

/**
 * Runs a task of ours that loads configs, and gives all that it and they read. There is no such list if their code
 * started a process or opened a connection.
 */
export async function watching<T>(task: () => Promise<T>): Promise<[T, Observed[] | undefined]> {
  const reads = (ownReads = new Map());
  const unhook = hookWaysOut(() => (hasLookedOutside ||= openTasks > 0 && !isPaused));
  try {
    return [await task(), hasLookedOutside ? undefined : [...reads.values(), ...observed]];
  } finally {
    ownReads = undefined;
    unhook();
  }
}

/** Runs a task in which the user's code may run. */
export async function recorded<T>(task: () => Promise<T>): Promise<T> {
  openTasks++;
  try {
    return await task();
  } finally {
    openTasks--;
  }
}

/** Runs a part of such a task that is our own. */
export function unrecorded<T>(task: () => T): T {
  const wasPaused = isPaused;
  isPaused = true;
  try {
    return task();
  } finally {
    isPaused = wasPaused;
  }
}

/** Runs a part of such a task whose results each say for themselves which of the files that it reads they rest on. */
export function sifted<T>(by: Sift, task: () => T): T {
  const outer = sift;
  sift = by;
  try {
    return task();
  } finally {
    sift = outer;
  }
}
