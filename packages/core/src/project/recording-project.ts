import path from "node:path";
import type { ConfigSet } from "../config/config-set.js";
import type { Links, ResolvedLink } from "../contracts/links.js";
import type { Entry, Project, Unseen } from "../contracts/project.js";
import type { Region } from "../contracts/region.js";
import { moduleGlobs } from "../links/module-globs.js";
import type { LinkKeeper } from "../links/own-links.js";
import { digestOfLinks, type LinkedText, readLinks, targetOf } from "../links/read-links.js";
import { unitOf } from "../parse/unit.js";
import { absolutePath, isWithin } from "../paths/paths.js";
import { findRegions } from "../regions/region-units.js";
import type { Computed, Dependency, ValueStore } from "./dependency.js";

const UNKNOWN: Dependency = { kind: "unknown" };

/** The project as one result, or one computed value, sees it. It records what that reads. */
export class RecordingProject implements LinkKeeper {
  readonly cwd: string;
  readonly dependencies = new Set<Dependency>();
  readonly notices = new Set<string>();
  readonly #store: ValueStore;
  readonly #configs: ConfigSet;
  #restsOnConfig = false;

  constructor(store: ValueStore, configs: ConfigSet) {
    this.cwd = store.host.cwd;
    this.#store = store;
    this.#configs = configs;
  }

  get root(): string {
    this.#restsOnConfig = true;
    return this.#configs.root;
  }

  readFile(file: string): string | undefined {
    const absolute = this.#resolve(file);
    return this.#use(`file ${absolute}`, () => ({
      kind: "file",
      path: absolute,
      value: this.#store.host.readFile(absolute),
    })).value;
  }

  glob(patterns: readonly string[], folder = "."): string[] {
    const from = this.#resolve(folder);
    const key = `glob ${JSON.stringify([from, patterns])}`;
    return this.#use(key, () => ({ kind: "glob", patterns, from, value: this.#store.host.glob(patterns, from) })).value;
  }

  locate(file: string): Entry | undefined {
    const absolute = this.#resolve(file);
    const parent = path.dirname(absolute);
    // The way to the working folder is taken as it is spelled, because the paths of linted files are too.
    if (parent === absolute || isWithin(absolute, this.cwd)) return { kind: "folder", path: absolute };
    const folder = this.#compute(`folder ${parent}`, (project) => project.locate(parent));
    if (folder?.kind !== "folder") return undefined;
    const real = folder.path === parent ? absolute : path.join(folder.path, path.basename(absolute));
    return this.#use(`entry ${real}`, () => ({ kind: "entry", path: real, value: this.#store.host.entryAt(real) }))
      .value;
  }

  list(folder: string): string[] {
    const absolute = this.#resolve(folder);
    const create = (): Dependency & { kind: "list" } => ({
      kind: "list",
      path: absolute,
      value: this.#store.host.list(absolute),
    });
    return this.#use(`list ${absolute}`, create).value;
  }

  loadConfigFile(file: string): unknown {
    const absolute = this.#resolve(file);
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

  env(name: string): string | undefined {
    return this.#use(`env ${name}`, () => ({ kind: "env", name, value: this.#store.host.env(name) })).value;
  }

  regionsOf(file: string, wanted: string): Region[] {
    const filePath = this.#resolve(file);
    return this.#compute(`regions ${wanted} ${filePath}`, (project) => {
      const configs = this.#configs;
      project.#restsOnConfig = true;
      const language = configs.languageToRead(filePath);
      const text = language && language.embeds !== false ? project.readFile(filePath) : undefined;
      return language && text ? findRegions(unitOf({ text, filePath, language, configs, project }), wanted) : [];
    });
  }

  linksOf(file: string): Links<ResolvedLink> | undefined {
    const filePath = this.#resolve(file);
    return this.#compute(`links ${filePath}`, (project) => {
      const { links } = project.#unresolvedLinksOf(filePath);
      if (!links) return undefined;
      const config = this.#configs.configFor(filePath);
      const place = { language: this.#configs.languageToRead(filePath)!, config, project };
      return { ...links, links: links.links.map((link) => ({ ...link, target: targetOf(link, filePath, place) })) };
    });
  }

  modulesIn(folder: string): string[] {
    this.#restsOnConfig = true;
    return this.glob(moduleGlobs(this.#configs.registry.languages), folder);
  }

  /** It records nothing, so the caller has to compare the text with its own. */
  keptLinksOf(filePath: string): LinkedText | undefined {
    const kept = this.#store.recall(`${this.#configs.root}\0unresolved links ${filePath}`);
    return (kept as Computed<LinkedText> | undefined)?.value;
  }

  /** All that other files can learn of a file from its links. */
  digestOfLinks(filePath: string): string {
    return digestOfLinks(this.#unresolvedLinksOf(filePath));
  }

  /** An edit that leaves a file's links alone is no change to those who follow them. */
  #unresolvedLinksOf(filePath: string): LinkedText {
    const configs = this.#configs;
    const compute = (project: RecordingProject): LinkedText => {
      project.#restsOnConfig = true;
      const language = configs.languageToRead(filePath);
      const text = language?.linkerCode && project.#readIfAllowed(filePath);
      if (!language || text === undefined) return {};
      return {
        text,
        language: language.name,
        links: readLinks(unitOf({ text, filePath, language, configs, project })),
      };
    };
    return this.#compute(`unresolved links ${filePath}`, compute, (value) => ({
      isSameIn: (store) => new RecordingProject(store, configs).digestOfLinks(filePath) === digestOfLinks(value),
      links: { path: filePath, root: configs.root, digest: () => digestOfLinks(value) },
    }));
  }

  /** A file that cannot be read must not stop the check of another one. */
  #readIfAllowed(filePath: string): string | undefined {
    try {
      return this.readFile(filePath);
    } catch {
      this.markUncacheable();
      return undefined;
    }
  }

  memo<T>(key: string, compute: (project: Project) => T, digest?: (value: T) => string): T {
    const isSame = (value: T, store: ValueStore): boolean =>
      digest!(new RecordingProject(store, this.#configs).memo(key, compute, digest)) === digest!(value);
    return this.#compute(
      `memo ${key}`,
      compute,
      digest && ((value) => ({ isSameIn: (store) => isSame(value, store) })),
    );
  }

  notice(message: string): void {
    this.notices.add(message);
  }

  markUncacheable(unseen?: Unseen): void {
    if (unseen) this.#use(`unseen ${unseen}`, () => ({ kind: "unknown", unseen }));
    else this.dependencies.add(UNKNOWN);
  }

  #resolve(file: string): string {
    return absolutePath(path.isAbsolute(file) ? "." : this.root, file);
  }

  /** A value that owes nothing to the config, such as a schema at an absolute path, serves all configs. */
  #compute<T>(
    key: string,
    compute: (project: RecordingProject) => T,
    comparisonsOf?: (value: T) => Pick<Computed<T>, "isSameIn" | "links">,
  ): T {
    const store = this.#store;
    const ownKey = `${this.#configs.root}\0${key}`;
    let computed = (store.recall(key) ?? store.recall(ownKey)) as Computed<T> | undefined;
    if (!computed) {
      const project = new RecordingProject(store, this.#configs);
      const { dependencies, notices } = project;
      try {
        const value = compute(project);
        computed = {
          kind: "computed",
          value,
          dependencies,
          notices,
          restsOnConfig: project.#restsOnConfig,
          ...comparisonsOf?.(value),
        };
      } catch (error) {
        // Whoever catches this rests on what led to it.
        for (const dependency of dependencies) this.dependencies.add(dependency);
        this.#restsOnConfig ||= project.#restsOnConfig;
        throw error;
      }
      store.remember(computed.restsOnConfig ? ownKey : key, computed);
    }
    this.dependencies.add(computed);
    this.#restsOnConfig ||= computed.restsOnConfig;
    for (const notice of computed.notices) this.notices.add(notice);
    return computed.value;
  }

  #use<D extends Dependency>(key: string, create: () => D): D {
    const dependency = (this.#store.recall(key) as D | undefined) ?? this.#store.remember(key, create());
    this.dependencies.add(dependency);
    return dependency;
  }
}
