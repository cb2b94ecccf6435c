/**
 * Linting is synchronous, yet a file may turn out to need code that is not loaded: a region's language, a rule that
 * a comment turns on. The task is then abandoned, and `whenLoaded` starts it again once the code is there. That
 * happens at most once for each piece of code in a process.
 */
export class NotLoadedYet extends Error {
  readonly loading: Promise<unknown>;

  constructor(loading: Promise<unknown>) {
    super("Code that loads on demand is not there yet. Let this error pass: the file is linted again.");
    this.loading = loading;
  }
}

interface Lazy<T> {
  load(): Promise<T>;
}

const loaded = new WeakMap<object, unknown>();

export function requireLoaded<T>(lazy: Lazy<T>): T {
  requireAllLoaded([lazy]);
  return loaded.get(lazy) as T;
}

export function requireAllLoaded(lazies: readonly Lazy<unknown>[]): void {
  const missing = lazies.filter((lazy) => !loaded.has(lazy));
  if (missing.length === 0) return;
  throw new NotLoadedYet(Promise.all(missing.map(async (lazy) => loaded.set(lazy, await lazy.load()))));
}

export async function whenLoaded<T>(task: () => T): Promise<T> {
  for (;;) {
    try {
      return task();
    } catch (error) {
      if (!(error instanceof NotLoadedYet)) throw error;
      await error.loading;
    }
  }
}
