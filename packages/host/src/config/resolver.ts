import type { Config, ConfigBlock } from "@polyglint/core";
import { ConfigSet, type ConfigSetInit, type ConfigSource, relativePath } from "@polyglint/core/engine";
import path from "node:path";
import type { Distribution } from "./distribution.js";
import { loadConfig } from "./load-file.js";
import { ConfigLookup } from "./lookup.js";
import { SharedConfigs } from "./shared-configs.js";

export interface ConfigChoice {
  cwd: string;
  /** Replaces the lookup. */
  config?: Config | undefined;
  /** Replaces the lookup. Its patterns start at `cwd`. */
  configFile?: string | undefined;
  noLookup?: boolean | undefined;
  /** Blocks that flags add to every config, each with the flag's name. */
  overrides?: readonly { name: string; config: ConfigBlock }[] | undefined;
}

/** What a config was made from. */
export interface ConfigInputs {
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
  readonly #distribution: Distribution;
  readonly #lookup: ConfigLookup;
  readonly #sets = new Map<string | undefined, Promise<ConfigSet>>();
  readonly #inputs = new Map<ConfigSet, ConfigInputs>();

  constructor(choice: ConfigChoice, distribution: Distribution) {
    this.#choice = choice;
    this.#distribution = distribution;
    this.#lookup = new ConfigLookup(distribution);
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

  inputsOf(set: ConfigSet): ConfigInputs {
    return this.#inputs.get(set)!;
  }

  async #create(file: string | undefined): Promise<ConfigSet> {
    const { cwd, config, configFile, overrides = [] } = this.#choice;
    if (file !== undefined) this.observer?.loads(file);
    const shared = new SharedConfigs(cwd, this.#distribution, (sharedFile) => this.observer?.loads(sharedFile));
    const main = await this.#mainSource(file);
    const linked = await shared.link(main.config, file ?? path.join(cwd, "polyglint.config.js"));
    for (const override of overrides) await shared.link(override.config, cwd);
    const { plugins, primary, peer } = this.#distribution;
    const init: ConfigSetInit = {
      root: file === undefined || configFile !== undefined ? cwd : path.dirname(file),
      sources: [{ name: main.name, config: linked }, ...overrides],
      plugins,
      primary,
      presets: shared.presets,
      // Without a config, nothing says that the rules which another linter's directives name are meant to be off.
      directives: { coversRulesThatAreOff: file !== undefined || config !== undefined },
    };
    const set =
      file !== undefined && peer.ownsConfig(file)
        ? await peer.createConfigSet(init)
        : new ConfigSet({ ...init, adapter: shared.hasForeignParts ? await peer.createAdapter() : undefined });
    const files = file === undefined ? shared.files : [file, ...shared.files];
    this.#inputs.set(set, { files, values: [linked, overrides, shared.presets, set.directives] });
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
    return { name: "The default config", config: isSingledOut ? [] : this.#distribution.defaultConfig };
  }
}

function turnsRulesOn({ rules = {} }: ConfigBlock): boolean {
  return Object.values(rules).some((entry) => ![0, "off"].includes([entry].flat()[0] as string | number));
}
