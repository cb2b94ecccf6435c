/**
 * Work that may have to wait for code that loads on demand. It yields what it waits for and then goes on, so nothing
 * is done twice. A generator serves both `runTask`, and `runAtOnce` for callers that cannot wait.
 */
export type Task<T> = Generator<Promise<unknown>, T, void>;

export async function runTask<T>(task: Task<T>): Promise<T> {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    await step.value;
  }
}

export function runAtOnce<T>(task: Task<T>): T {
  const step = task.next();
  if (step.done) return step.value;
  throw new Error("This needs a language or a rule that loads on demand, and cannot wait for it. Pass the loaded one.");
}

/** By the lazy definition, which many configs share. */
const loadedCode = new WeakMap<object, unknown>();

/** The code of a rule or a language, which is either there from the start or imported on demand. */
export class Code<T extends object> {
  readonly #definition: object;
  readonly #load: (() => Promise<T>) | undefined;
  #value: T | undefined;

  /** Without `load`, the definition is the code itself. */
  constructor(definition: object, load?: () => Promise<T>) {
    this.#definition = definition;
    this.#load = load;
    this.#value = load ? undefined : (definition as T);
  }

  /** Undefined until it is loaded. */
  get value(): T | undefined {
    return (this.#value ??= loadedCode.get(this.#definition) as T | undefined);
  }

  async load(): Promise<T> {
    if (!this.value) loadedCode.set(this.#definition, await this.#load!());
    return this.value!;
  }
}

/** Waits for the code that is missing, which loads side by side. */
export function* awaitCode(owners: readonly { code: Code<object> }[]): Task<void> {
  const missing = owners.filter(({ code }) => !code.value);
  if (missing.length > 0) yield Promise.all(missing.map(({ code }) => code.load()));
}
