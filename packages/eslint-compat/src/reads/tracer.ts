import type { Project, Unseen } from "@polyglint/core";
import { awaitAllLinkers, type ConfigSet, type Dependency, type ProjectStore, runTask } from "@polyglint/core/engine";
import { observedSoFar, type Tracer } from "@polyglint/host";
import path from "node:path";
import { allOf, ImportClosures } from "./import-closures.js";
import { CONFIG_SCRIPT, INSTALLED, SCRIPT } from "./sources.js";

const MANIFESTS = [
  "{package,package-lock,jsconfig*,tsconfig*}.json",
  "{pnpm-lock,pnpm-workspace}.yaml",
  "{yarn,bun}.lock",
];
const SETTINGS = [
  ".{prettier,editorconfig,dprint}*",
  "{prettier,tailwind,postcss}.config.*",
  "package.yaml",
  "dprint.json",
];
const STYLES = ["**/*.{css,pcss,scss}", "**/tailwind.config.*"];

/** Turns what a plugin or a parser says it has read by itself into files that the cache can check. */
export function createTracer(store: ProjectStore): Tracer {
  const tracers = new Map<ConfigSet, ConfigTracer>();
  return async (unseen, filePath, configs) => {
    if (!tracers.has(configs)) {
      await runTask(awaitAllLinkers({ configs }));
      tracers.set(configs, new ConfigTracer(store, configs));
    }
    return tracers.get(configs)!.trace(unseen, filePath);
  };
}

class ConfigTracer {
  readonly #store: ProjectStore;
  readonly #configs: ConfigSet;
  readonly #closures: ImportClosures;
  readonly #known = new Map<string, Dependency>();
  #globals = allOf([]);
  #observedCount = 0;

  constructor(store: ProjectStore, configs: ConfigSet) {
    this.#store = store;
    this.#configs = configs;
    this.#closures = new ImportClosures(
      () => store.open(configs),
      () => this.#everything(),
    );
  }

  trace(unseen: Unseen, filePath: string): Dependency[] {
    const folder = path.dirname(filePath);
    const manifests = this.#above(folder, MANIFESTS);
    switch (unseen) {
      case "manifests":
        return [manifests];
      case "paths":
        return [manifests, ...this.#closures.stepFrom(filePath).read];
      case "imports":
        return [manifests, this.#closures.of(filePath)];
      case "types":
        return [manifests, this.#closures.of(filePath), this.#globalDeclarations()];
      case "settings":
        return [manifests, this.#above(folder, SETTINGS), this.#matches(STYLES, this.#configs.root)];
      case "everything":
        return [manifests, this.#everything()];
    }
  }

  /** Which files there are, and the text of each script. A new dot file or report is no reason to lint all again. */
  #everything(): Dependency {
    return this.#once("everything", (project) => {
      for (const file of project.glob(["**/*", "!**/.*", "!*.{json,sarif,txt,log,xml,html}"], this.#configs.root))
        if (SCRIPT.test(file)) project.readFile(file);
      return [];
    });
  }

  #above(folder: string, patterns: string[]): Dependency {
    const parent = path.dirname(folder);
    return this.#once(`${patterns} above ${folder}`, () => [
      this.#matches(patterns, folder),
      ...(parent === folder ? [] : [this.#above(parent, patterns)]),
    ]);
  }

  /** A config that is a script rests on what it imports too. */
  #matches(patterns: string[], folder: string): Dependency {
    return this.#once(`${patterns} in ${folder}`, (project) =>
      project.glob(patterns, folder).flatMap((file) => {
        project.readFile(file);
        return SCRIPT.test(file) ? [this.#closures.of(file)] : [];
      }),
    );
  }

  /** Of the sources that a type checker has read in this thread so far. */
  #globalDeclarations(): Dependency {
    const project = this.#store.open(this.#configs);
    const isGlobal = (file: string): boolean =>
      (project.linksOf(file)?.isGlobal ?? true) || /\bas\s+namespace\b/.test(project.readFile(file) ?? "");
    const fresh = observedSoFar()
      .slice(this.#observedCount)
      .filter(({ aspect, subject }) => aspect === "outline" || (aspect === "bytes" && isConfigScript(subject)))
      .filter(({ subject }) => isGlobal(subject));
    this.#observedCount = observedSoFar().length;
    if (fresh.length > 0)
      this.#globals = allOf([this.#globals, ...fresh.map(({ subject }) => this.#closures.of(subject))]);
    return this.#globals;
  }

  #once(key: string, read: (project: Project) => Dependency[]): Dependency {
    if (!this.#known.has(key)) {
      const project = this.#store.open(this.#configs);
      const more = read(project);
      this.#known.set(key, allOf([...project.dependencies, ...more]));
    }
    return this.#known.get(key)!;
  }
}

/** Only a file of TypeScript's can declare a global, and these are in the record by their bytes. */
function isConfigScript(file: string): boolean {
  return /\.[cm]?tsx?$/.test(file) && CONFIG_SCRIPT.test(file) && !INSTALLED.test(file);
}
