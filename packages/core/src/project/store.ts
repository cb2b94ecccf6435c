import { isDeepStrictEqual } from "node:util";
import type { ConfigSet } from "../config/config-set.js";
import type { Dependency } from "./dependency.js";
import { RecordingProject } from "./recording-project.js";

/** The files behind a project: a disk, an editor's buffers, a test's fixtures. Paths are absolute. */
export interface ProjectHost {
  cwd: string;
  readFile(filePath: string): string | undefined;
  glob(patterns: readonly string[], from: string): string[];
  loadConfigFile(filePath: string, text: string): unknown;
}

/** How many configs' files may be linted without a value before it is dropped. */
const CONFIGS_TO_KEEP_FOR = 4;

/** What has been read and computed in one run. */
export class ProjectStore {
  readonly host: ProjectHost;
  readonly #known = new Map<string, { dependency: Dependency; usedIn: number }>();
  readonly #verdicts = new WeakMap<Dependency, boolean>();
  #period = 0;

  constructor(host: ProjectHost) {
    this.host = host;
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

  #check(dependency: Dependency): boolean {
    switch (dependency.kind) {
      case "file":
        return this.host.readFile(dependency.path) === dependency.value;
      case "glob":
        return isDeepStrictEqual(this.host.glob(dependency.patterns, dependency.from), dependency.value);
      case "config":
        // Its text is a dependency of its own.
        return true;
      case "computed":
        return [...dependency.dependencies].every((inner) => this.holds(inner)) || !!dependency.isSameIn?.(this);
      case "unknown":
        return false;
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
