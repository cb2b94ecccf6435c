import type { Config, ConfigBlock } from "@polyglint/core";
import { relativePath } from "@polyglint/core/engine";
import type { Distribution } from "./distribution.js";
import { resolveModule } from "./load-file.js";

/** `name` is what errors call the file. */
type Loader = (file: string, name: string) => Promise<unknown>;

function isForeign(block: ConfigBlock | null, { plugins, primary }: Distribution): boolean {
  const isUnknown = ([id, entry]: [string, unknown]): boolean =>
    !id.includes("/") && entry !== undefined && !Object.hasOwn(plugins[primary]!.rules!, id);
  return !!(block?.plugins ?? block?.processor) || Object.entries(block?.rules ?? {}).some(isUnknown);
}

/** Loads the packages and files that `extends` names, and offers each as a preset that is called by its path. */
export class SharedConfigs {
  readonly presets: Map<string, Config>;
  readonly files: string[] = [];
  /** Whether a block has a plugin, a processor or a bare rule name that is not ours: any may be another linter's. */
  hasForeignParts = false;
  readonly #cwd: string;
  readonly #loadFile: Loader;
  readonly #distribution: Distribution;
  readonly #pluginNames: Set<string>;

  constructor(cwd: string, distribution: Distribution, loadFile: Loader) {
    this.presets = new Map(distribution.presets);
    this.#distribution = distribution;
    this.#pluginNames = new Set(Object.keys(distribution.plugins));
    this.#loadFile = loadFile;
    this.#cwd = cwd;
  }

  /** The config with those names replaced. What is malformed or cannot be found is left for validation to report. */
  async link(config: unknown, from: string, open: readonly unknown[] = []): Promise<unknown> {
    if (typeof config !== "object" || config === null || open.includes(config)) return config;
    const blocks = (Array.isArray(config) ? config : [config]) as (ConfigBlock | null)[];
    for (const block of blocks) for (const name of Object.keys(block?.plugins ?? {})) this.#pluginNames.add(name);
    this.hasForeignParts ||= blocks.some((block) => isForeign(block, this.#distribution));

    const parents = Array.isArray(config) ? (config as unknown[]) : (config as ConfigBlock).extends;
    if (!Array.isArray(parents)) return config;
    const linked: unknown[] = [];
    for (const parent of parents as unknown[]) {
      const isName = typeof parent === "string" && parents !== config;
      linked.push(await (isName ? this.#load(parent, from) : this.link(parent, from, [...open, config])));
    }
    return parents === config ? linked : { ...config, extends: linked };
  }

  async #load(name: string, from: string): Promise<string> {
    const isPreset =
      this.#distribution.presets.has(name) || [...this.#pluginNames].some((plugin) => name.startsWith(`${plugin}/`));
    const file = isPreset ? undefined : resolveModule(name, from);
    if (file === undefined) return name;

    const preset = `./${relativePath(this.#cwd, file)}`;
    if (!this.files.includes(file)) {
      this.files.push(file);
      this.presets.set(preset, (await this.link(await this.#loadFile(file, preset), file)) as Config);
    }
    return preset;
  }
}
