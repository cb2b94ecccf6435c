import { isDeepStrictEqual } from "node:util";
import type { ConfigSet } from "../config/config-set.js";
import type { Dependency, ProjectHost, ValueStore } from "./dependency.js";
import { RecordingProject } from "./recording-project.js";

/** How many configs' files may be linted without a value before it is dropped. */
const CONFIGS_TO_KEEP_FOR = 4;

/** What has been read and computed in one run, or in one sitting of an editor. */
export class ProjectStore implements ValueStore {
  readonly host: ProjectHost;
  readonly #trustsUnknown: boolean;
  readonly #known = new Map<string, { dependency: Dependency; usedIn: number }>();
  #verdicts = new WeakMap<Dependency, boolean>();
  #period = 0;

  /** With `trustsUnknown`, what was not read through a project is taken to be as it was. */
  constructor(host: ProjectHost, { trustsUnknown = false } = {}) {
    this.host = host;
    this.#trustsUnknown = trustsUnknown;
  }

  /** A project for one result, which records what that result reads. */
  open(configs: ConfigSet): RecordingProject {
    return new RecordingProject(this, configs);
  }

  /** Whether a dependency that was recorded against other files, earlier or later ones, holds for these too. */
  holds(dependency: Dependency): boolean {
    let verdict = this.#verdicts.get(dependency);
    if (verdict === undefined) this.#verdicts.set(dependency, (verdict = this.#check(dependency)));
    return verdict;
  }

  /** The same for all that a result read. What can no longer be read or computed does not hold. */
  allHold(dependencies: ReadonlySet<Dependency>): boolean {
    for (const dependency of dependencies) if (!this.#isIntact(dependency)) return false;
    return true;
  }

  /** Says that the host's files have changed. What rests on a change is dropped, and all else stays. */
  refresh(): void {
    this.#verdicts = new WeakMap();
    const touched = new Map<Dependency, boolean>();
    const isTouched = (dependency: Dependency): boolean => {
      let verdict = touched.get(dependency);
      if (verdict === undefined) {
        verdict =
          dependency.kind === "computed" ? [...dependency.dependencies].some(isTouched) : !this.#isIntact(dependency);
        touched.set(dependency, verdict);
      }
      return verdict;
    };
    const doubtful = [...this.#known].filter(([, { dependency }]) => isTouched(dependency));
    // Digests are computed anew, from what is certain, so all that is in doubt has to leave first.
    for (const [key] of doubtful) this.#known.delete(key);
    for (const [key, entry] of doubtful) {
      const { dependency } = entry;
      if (dependency.kind === "computed" && this.allHold(dependency.dependencies)) this.#known.set(key, entry);
    }
  }

  #isIntact(dependency: Dependency): boolean {
    try {
      return this.holds(dependency);
    } catch {
      return false;
    }
  }

  #check(dependency: Dependency): boolean {
    switch (dependency.kind) {
      case "file":
        return this.host.readFile(dependency.path) === dependency.value;
      case "glob":
        return isDeepStrictEqual(this.host.glob(dependency.patterns, dependency.from), dependency.value);
      case "entry": {
        const entry = this.host.entryAt(dependency.path);
        return entry?.kind === dependency.value?.kind && entry?.path === dependency.value?.path;
      }
      case "list":
        return isDeepStrictEqual(this.host.list(dependency.path), dependency.value);
      case "env":
        return this.host.env(dependency.name) === dependency.value;
      case "config":
        // Its text is a dependency of its own.
        return true;
      case "computed":
        return [...dependency.dependencies].every((inner) => this.holds(inner)) || !!dependency.isSameIn?.(this);
      case "unknown":
        return this.#trustsUnknown;
    }
  }

  recall(key: string): Dependency | undefined {
    const entry = this.#known.get(key);
    if (entry) entry.usedIn = this.#period;
    return entry?.dependency;
  }

  remember<D extends Dependency>(key: string, dependency: D): D {
    this.#known.set(key, { dependency, usedIn: this.#period });
    return dependency;
  }

  /** Says that the files of one config are done. It keeps memory flat over a monorepo, while what packages share stays. */
  moveOn(): void {
    this.#period++;
    for (const [key, { usedIn }] of this.#known) {
      if (this.#period - usedIn > CONFIGS_TO_KEEP_FOR) this.#known.delete(key);
    }
  }
}
