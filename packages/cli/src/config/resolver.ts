import type { Config, ConfigBlock } from "@polyglint/core";
import { ConfigSet, type ConfigSource, relativePath } from "@polyglint/core/engine";
import path from "node:path";
import { builtInPlugins, builtInPresets, PRIMARY_PLUGIN } from "./built-ins.js";
import { loadConfig } from "./load-file.js";
import { ConfigLookup } from "./lookup.js";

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

/** Gives each folder the config that governs it. */
export class ConfigResolver {
  readonly #choice: ConfigChoice;
  readonly #lookup = new ConfigLookup();
  readonly #sets = new Map<string | undefined, Promise<ConfigSet>>();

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
    const file = this.fileFor(folder);
    let set = this.#sets.get(file);
    if (!set) this.#sets.set(file, (set = this.#create(file)));
    return set;
  }

  async #create(file: string | undefined): Promise<ConfigSet> {
    const { cwd, config, configFile, overrides = [] } = this.#choice;
    const hasConfig = file !== undefined || config !== undefined;
    return new ConfigSet({
      root: file === undefined || configFile !== undefined ? cwd : path.dirname(file),
      sources: [await this.#mainSource(file), ...overrides],
      plugins: builtInPlugins,
      primary: PRIMARY_PLUGIN,
      presets: builtInPresets,
      eslintDirectives: hasConfig ? "known" : "enabled",
    });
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
