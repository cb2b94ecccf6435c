import type { Config, ConfigBlock } from "@polyglint/core";
import { ConfigSet, type ConfigSetInit, type ConfigSource, relativePath } from "@polyglint/core/engine";
import path from "node:path";
import { builtInPlugins, PRIMARY_PLUGIN } from "./built-ins.js";
import { loadConfig } from "./load-file.js";
import { ConfigLookup, isEslintConfig } from "./lookup.js";
import { SharedConfigs } from "./shared-configs.js";

export interface ConfigChoice {
  cwd: string;
  /** Replaces the lookup. */
  config?: Config | undefined;
  /** Replaces the lookup. As in ESLint, its patterns start at `cwd`. */
  configFile?: string | undefined;
  noLookup?: boolean | undefined;
  /** Blocks that flags add to every config, each with the flag's name. */
  overrides?: readonly { name: string; config: ConfigBlock }[] | undefined;
}

/** What a config was made from. */
export interface Ingredients {
  files: string[];
  values: unknown[];
}

/** Hears of each step before it is taken, so also of one that fails. */
export interface ConfigObserver {
  looksFrom(folder: string): void;
  loads(file: string): void;
}

/** Gives each folder the config that governs it. */
export class ConfigResolver {
  observer: ConfigObserver | undefined;
  readonly #choice: ConfigChoice;
  readonly #lookup = new ConfigLookup();
  readonly #sets = new Map<string | undefined, Promise<ConfigSet>>();
  readonly #ingredients = new Map<ConfigSet, Ingredients>();

  constructor(choice: ConfigChoice) {
    this.#choice = choice;
  }

  /** The config file that governs a folder, if one does. */
  fileFor(folder: string): string | undefined {
    const { cwd, config, configFile, noLookup } = this.#choice;
    if (configFile !== undefined) return path.resolve(cwd, configFile);
    return config !== undefined || noLookup ? undefined : this.#lookup.nearestTo(folder);
  }

  forFolder(folder: string): Promise<ConfigSet> {
    this.observer?.looksFrom(folder);
    const file = this.fileFor(folder);
    let set = this.#sets.get(file);
    if (!set) this.#sets.set(file, (set = this.#create(file)));
    return set;
  }

  ingredientsOf(set: ConfigSet): Ingredients {
    return this.#ingredients.get(set)!;
  }

  async #create(file: string | undefined): Promise<ConfigSet> {
    const { cwd, config, configFile, overrides = [] } = this.#choice;
    if (file !== undefined) this.observer?.loads(file);
    const shared = new SharedConfigs(cwd, (sharedFile) => this.observer?.loads(sharedFile));
    const main = await this.#mainSource(file);
    const linked = await shared.link(main.config, file ?? path.join(cwd, "polyglint.config.js"));
    for (const override of overrides) await shared.link(override.config, cwd);
    let init: ConfigSetInit = {
      root: file === undefined || configFile !== undefined ? cwd : path.dirname(file),
      sources: [{ name: main.name, config: linked }, ...overrides],
      plugins: builtInPlugins,
      primary: PRIMARY_PLUGIN,
      presets: shared.presets,
      eslintDirectives: file !== undefined || config !== undefined ? "known" : "enabled",
    };
    if (file !== undefined && isEslintConfig(file)) init = (await import("../eslint/index.js")).asEslintConfig(init);
    else if (shared.hasForeignParts) init = (await import("../eslint/index.js")).withEslintPlugins(init);
    const set = new ConfigSet(init);
    const files = file === undefined ? shared.files : [file, ...shared.files];
    this.#ingredients.set(set, { files, values: [linked, overrides, shared.presets, set.eslintDirectives] });
    return set;
  }

  async #mainSource(file: string | undefined): Promise<ConfigSource> {
    const { cwd, config, noLookup, overrides = [] } = this.#choice;
    if (file !== undefined) {
      const name = relativePath(cwd, file);
      return { name, config: await loadConfig(file, name) };
    }
    if (config !== undefined) return { name: "The given config", config };
    // `--no-config-lookup --rule …` is how one runs a single rule.
    const isSingledOut = noLookup && overrides.some((override) => turnsRulesOn(override.config));
    return { name: "The default config", config: isSingledOut ? [] : { extends: ["recommended"] } };
  }
}

function turnsRulesOn({ rules = {} }: ConfigBlock): boolean {
  return Object.values(rules).some((entry) => ![0, "off"].includes([entry].flat()[0] as string | number));
}
