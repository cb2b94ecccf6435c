import { below, ConfigError, type Origin } from "../contracts/config-error.js";
import type { Config, ConfigBlock } from "../contracts/config.js";
import { blockSchema } from "./block-schema.js";
import { FileFilter, type GlobCompiler } from "./file-filter.js";
import type { Registry } from "./registry.js";
import { spellingHint } from "./spelling.js";
import { validate } from "./validate.js";

export interface ConfigSource {
  /** Names the config in errors: a file or a flag. */
  name: string;
  config: unknown;
}

export interface FlatBlock {
  block: ConfigBlock;
  origin: Origin;
  /** The filter of this block and those of the blocks that extend it. A file must pass all of them. */
  filters: readonly FileFilter[];
}

export interface FlatConfig {
  blocks: FlatBlock[];
  globalIgnores: FileFilter[];
  /** With the plugins of all blocks. */
  registry: Registry;
}

interface Surroundings {
  filters: readonly FileFilter[];
  basePath?: string | undefined;
  /** The configs that are being expanded, to notice a circle. */
  open: readonly unknown[];
}

/** Checks the shape of each block, and replaces `extends` by the blocks that it names. */
export function flatten(
  sources: readonly ConfigSource[],
  root: string,
  registry: Registry,
  presets: ReadonlyMap<string, Config>,
  compileGlob?: GlobCompiler,
): FlatConfig {
  const flat: FlatConfig = { blocks: [], globalIgnores: [], registry };

  function add(config: unknown, origin: Origin, around: Surroundings): void {
    if (around.open.includes(config)) throw new ConfigError(origin, "This config extends itself.");
    const inside = { ...around, open: [...around.open, config] };
    if (!Array.isArray(config)) return addBlock(checkShape(config, origin), origin, inside);
    // Any block may name a preset of a plugin that a later one brings.
    for (const block of config as (ConfigBlock | undefined)[]) registerPlugins(block);
    config.forEach((item, index) => add(item, below(origin, index), inside));
  }

  function addBlock(block: ConfigBlock, origin: Origin, around: Surroundings): void {
    registerPlugins(block);
    const basePath = block.basePath ?? around.basePath;
    const filter = new FileFilter({ ...block, basePath }, root, compileGlob);
    if (isGlobalIgnore(block)) return void flat.globalIgnores.push(filter);

    const filters = block.files || block.ignores || block.basePath ? [...around.filters, filter] : around.filters;
    block.extends?.forEach((parent, index) => {
      const at = below(origin, "extends", index);
      if (typeof parent !== "string") add(parent, at, { ...around, filters, basePath });
      else add(findPreset(parent, at), { source: `The preset "${parent}"`, key: "" }, { ...around, filters, basePath });
    });
    flat.blocks.push({ block, origin, filters });
  }

  function registerPlugins(block: ConfigBlock | undefined): void {
    const { mistake } = validate(blockSchema.shape.plugins, block?.plugins);
    if (!mistake) flat.registry = flat.registry.with(block?.plugins);
  }

  function findPreset(name: string, origin: Origin): Config {
    const preset = presets.get(name) ?? flat.registry.preset(name);
    if (preset) return preset;
    const hint = spellingHint(name, [...presets.keys(), ...flat.registry.presetIds()]);
    throw new ConfigError(origin, `Unknown preset "${name}".${hint}`);
  }

  for (const { name, config } of sources) add(config, { source: name, key: "" }, { filters: [], open: [] });
  return flat;
}

function checkShape(block: unknown, origin: Origin): ConfigBlock {
  const { mistake } = validate(blockSchema, block);
  if (mistake) throw new ConfigError(below(origin, ...mistake.path), mistake.problem);
  return block as ConfigBlock;
}

function isGlobalIgnore(block: ConfigBlock): boolean {
  return !!block.ignores && Object.keys(block).every((key) => ["ignores", "name", "basePath"].includes(key));
}
