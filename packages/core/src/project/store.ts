import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { ConfigSet } from "../config/config-set.js";
import { unitOf } from "../lint/lint-text.js";
import type { Region } from "../regions/contract.js";
import { findRegions } from "../regions/find-regions.js";
import type { Project } from "./contract.js";
import type { Computed, Dependency } from "./dependency.js";

/** The files behind a project: a disk, an editor's buffers, a test's fixtures. Paths are absolute. */
export interface ProjectHost {
  cwd: string;
  readFile(filePath: string): string | undefined;
  glob(patterns: readonly string[], from: string): string[];
  loadConfigFile(filePath: string, text: string): unknown;
}

const UNKNOWN: Dependency = { kind: "unknown" };

/** What has been read and computed in one run. */
export class ProjectStore {
  readonly host: ProjectHost;
  readonly #known = new Map<string, Dependency>();
  readonly #verdicts = new WeakMap<Dependency, boolean>();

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

  remember<D extends Dependency>(key: string, create: () => D): D {
    let dependency = this.#known.get(key) as D | undefined;
    if (!dependency) this.#known.set(key, (dependency = create()));
    return dependency;
  }
}

export class RecordingProject implements Project {
  readonly cwd: string;
  readonly root: string;
  readonly dependencies = new Set<Dependency>();
  readonly notices = new Set<string>();
  readonly #store: ProjectStore;
  readonly #configs: ConfigSet;

  constructor(store: ProjectStore, configs: ConfigSet) {
    this.cwd = store.host.cwd;
    this.root = configs.root;
    this.#store = store;
    this.#configs = configs;
  }

  readFile(file: string): string | undefined {
    const absolute = path.resolve(this.root, file);
    return this.#use(`file ${absolute}`, () => ({
      kind: "file",
      path: absolute,
      value: this.#store.host.readFile(absolute),
    })).value;
  }

  glob(patterns: readonly string[], folder = "."): string[] {
    const from = path.resolve(this.root, folder);
    const key = `glob ${JSON.stringify([from, patterns])}`;
    return this.#use(key, () => ({ kind: "glob", patterns, from, value: this.#store.host.glob(patterns, from) })).value;
  }

  loadConfigFile(file: string): unknown {
    const absolute = path.resolve(this.root, file);
    const text = this.readFile(absolute);
    if (text === undefined) return undefined;
    try {
      const load = (): unknown => this.#store.host.loadConfigFile(absolute, text);
      return this.#use(`config ${absolute}`, () => ({ kind: "config", path: absolute, value: load() })).value;
    } catch (error) {
      // The cause may be in something that the file imports.
      this.markUncacheable();
      throw error;
    }
  }

  regionsOf(file: string, wanted: string): Region[] {
    const filePath = path.resolve(this.root, file);
    const configs = this.#configs;
    return this.#compute(`regions ${wanted} ${filePath}`, (project) => {
      const language = configs.languageFor(filePath);
      const text = language?.embeds ? project.readFile(filePath) : undefined;
      return language && text ? findRegions(unitOf({ text, filePath, language, configs, project }), wanted) : [];
    });
  }

  memo<T>(key: string, compute: (project: Project) => T, digest?: (value: T) => string): T {
    const isSame = (value: T, store: ProjectStore): boolean =>
      digest!(store.open(this.#configs).memo(key, compute, digest)) === digest!(value);
    return this.#compute(`memo ${key}`, compute, digest && isSame);
  }

  notice(message: string): void {
    this.notices.add(message);
  }

  markUncacheable(): void {
    this.dependencies.add(UNKNOWN);
  }

  #compute<T>(key: string, compute: (project: Project) => T, isSame?: (value: T, store: ProjectStore) => boolean): T {
    const { value, notices } = this.#use(`${this.root}\0${key}`, (): Computed<T> => {
      const project = this.#store.open(this.#configs);
      const { dependencies, notices } = project;
      try {
        const value = compute(project);
        return { kind: "computed", value, dependencies, notices, isSameIn: isSame?.bind(undefined, value) };
      } catch (error) {
        // Whoever catches this rests on what led to it.
        for (const dependency of dependencies) this.dependencies.add(dependency);
        throw error;
      }
    });
    for (const notice of notices) this.notices.add(notice);
    return value;
  }

  #use<D extends Dependency>(key: string, create: () => D): D {
    const dependency = this.#store.remember(key, create);
    this.dependencies.add(dependency);
    return dependency;
  }
}
