const READ = 1;
const WRITE = 2;

/** The keys of one object. A getter and a setter may share a name; nothing else may. */
export class DefinedKeys {
  readonly #taken = new Map<string, number>();

  /** Adds a member of a kind such as `"get"` or `"init"`, and tells whether it overrides an earlier one. */
  overrides(name: string, kind: string): boolean {
    const access = kind === "get" ? READ : kind === "set" ? WRITE : READ | WRITE;
    const taken = this.#taken.get(name) ?? 0;
    this.#taken.set(name, taken | access);
    return (taken & access) !== 0;
  }
}
