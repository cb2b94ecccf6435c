import type { Config, ConfigBlock } from "@polyglint/core";
import {
  absolutePath,
  ConfigSet,
  type ConfigSetInit,
  type ConfigSource,
  isWithin,
  relativePath,
} from "@polyglint/core/engine";
import path from "node:path";
import { type Observed, observedSoFar, recorded, startRecording } from "../inputs/recorder.js";
import type { Distribution } from "./distribution.js";
import { isModule, loadConfig } from "./load-file.js";
import { ConfigLookup } from "./lookup.js";
import { speedUpModules } from "./quick-modules.js";
import { SharedConfigs } from "./shared-configs.js";

export interface ConfigChoice {
  cwd: string;
  /** Replaces the lookup. */
  config?: Config | undefined;
  /** Replaces the lookup. Its patterns start at `cwd`. */
  configFile?: string | undefined;
  noLookup?: boolean | undefined;
  /** Record what the code of configs and plugins reads. It hooks into the process, so it is for our own processes. */
  recordsInputs?: boolean | undefined;
  /** The process is ours and ends with the run, so what is installed counts as fixed. */
  isOneRun?: boolean | undefined;
  /** Blocks that flags add to every config, each with the flag's name. */
  overrides?: readonly { name: string; config: ConfigBlock }[] | undefined;
}

/** What a config was made from. */
export interface ConfigInputs {
  files: string[];
  values: unknown[];
  /** With `recordsInputs`: what code had read by the time that this config was loaded. Empty if it has no code. */
  observed: readonly Observed[];
  /** How many of those were read before, for other configs. */
  readBefore: number;
}

/** Hears of each step before it is taken, so also of one that fails. */
export interface ConfigObserver {
  looksFrom(folder: string): void;
  /** Calls `load`, and gives its result. */
  loads<T>(file: string, load: () => Promise<T>): Promise<T>;
}

/** Gives each folder the config that governs it. */
export class ConfigResolver {
  observer: ConfigObserver | undefined;
  readonly #choice: ConfigChoice;
  readonly #distribution: Distribution;
  readonly #lookup: ConfigLookup;
  readonly #sets = new Map<string | undefined, Promise<ConfigSet>>();
  readonly #inputs = new Map<ConfigSet, ConfigInputs>();
  #peerHasOneConfig: boolean | undefined;

  constructor(choice: ConfigChoice, distribution: Distribution) {
    this.#choice = choice;
    this.#distribution = distribution;
    this.#lookup = new ConfigLookup(distribution);
  }

  /** The config file that governs a folder, if one does. */
  fileFor(folder: string): string | undefined {
    const { cwd, config, configFile, noLookup } = this.#choice;
    if (configFile !== undefined) return absolutePath(cwd, configFile);
    return config !== undefined || noLookup ? undefined : this.#lookUp(folder);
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

  #lookUp(folder: string): string | undefined {
    const file = this.#lookup.nearestTo(folder);
    return file !== undefined && this.#isOverruled(file) ? this.#lookUp(path.dirname(path.dirname(file))) : file;
  }

  /** Whether a config is the peer's, and lies below another that the peer would use for the whole run. */
  #isOverruled(file: string): boolean {
    const { cwd } = this.#choice;
    const { peer } = this.#distribution;
    const top = peer.ownsConfig(file) ? this.#lookup.nearestTo(cwd) : undefined;
    if (top === undefined || top === file || !peer.ownsConfig(top) || !isWithin(path.dirname(top), file)) return false;
    return (this.#peerHasOneConfig ??= peer.hasOneConfig(cwd));
  }

  async #create(file: string | undefined): Promise<ConfigSet> {
    const { cwd, config, configFile, overrides = [] } = this.#choice;
    const readBefore = observedSoFar().length;
    const shared = new SharedConfigs(cwd, this.#distribution, (sharedFile, name) => this.#load(sharedFile, name));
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
        ? await peer.createConfigSet(init, cwd)
        : new ConfigSet({ ...init, adapter: shared.hasForeignParts ? await peer.createAdapter(init, cwd) : undefined });
    const files = file === undefined ? shared.files : [file, ...shared.files];
    this.#inputs.set(set, {
      files,
      values: [linked, overrides, shared.presets, set.directives, set.registry.adapter?.fingerprint],
      observed: files.some(isModule) ? [...observedSoFar()] : [],
      readBefore,
    });
    return set;
  }

  #load(file: string, name: string): Promise<unknown> {
    if (isModule(file) && this.#choice.recordsInputs) startRecording(this.#distribution.folder, this.#choice.cwd);
    if (isModule(file) && this.#choice.isOneRun) speedUpModules();
    const load = (): Promise<unknown> =>
      isModule(file)
        ? recorded(() => this.#distribution.peer.loadModule(() => loadConfig(file, name)))
        : loadConfig(file, name);
    return this.observer ? this.observer.loads(file, load) : load();
  }

  async #mainSource(file: string | undefined): Promise<ConfigSource> {
    const { cwd, config, noLookup, overrides = [] } = this.#choice;
    if (file !== undefined) {
      const name = relativePath(cwd, file);
      return { name, config: await this.#load(file, name) };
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
