import path from "node:path";
import type { ConfigSet } from "../config/config-set.js";
import { unitOf } from "../lint/lint-text.js";
import type { Region } from "../regions/contract.js";
import { findRegions } from "../regions/find-regions.js";
import type { Project } from "./contract.js";

/** The files behind a project: a disk, an editor's buffers, a test's fixtures. Paths are absolute. */
export interface ProjectHost {
  cwd: string;
  readFile(filePath: string): string | undefined;
  glob(patterns: readonly string[], from: string): string[];
  loadConfigFile(filePath: string, text: string): unknown;
}

/** Something that a result rests on. A computed value rests on others in turn, so these form a graph. */
export type Dependency =
  | { kind: "file"; path: string; value: string | undefined }
  | { kind: "glob"; patterns: readonly string[]; from: string; value: string[] }
  | { kind: "computed"; value: unknown; dependencies: ReadonlySet<Dependency>; notices: ReadonlySet<string> }
  | { kind: "unknown" };

const UNKNOWN: Dependency = { kind: "unknown" };

/** What has been read and computed in one run. */
export class ProjectStore {
  readonly host: ProjectHost;
  readonly #known = new Map<string, Dependency>();

  constructor(host: ProjectHost) {
    this.host = host;
  }

  /** A project for one result, which records what that result reads. */
  open(configs: ConfigSet): RecordingProject {
    return new RecordingProject(this, configs);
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
    return this.#compute(`config ${absolute}`, (project) => {
      const text = project.readFile(absolute);
      return text === undefined ? undefined : this.#store.host.loadConfigFile(absolute, text);
    });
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

  memo<T>(key: string, compute: (project: Project) => T): T {
    return this.#compute(`memo ${key}`, compute);
  }

  notice(message: string): void {
    this.notices.add(message);
  }

  markUncacheable(): void {
    this.dependencies.add(UNKNOWN);
  }

  #compute<T>(key: string, compute: (project: Project) => T): T {
    const { value, notices } = this.#use(`${this.root}\0${key}`, () => {
      const project = this.#store.open(this.#configs);
      return {
        kind: "computed",
        value: compute(project),
        dependencies: project.dependencies,
        notices: project.notices,
      };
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
