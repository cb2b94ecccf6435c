import path from "node:path";
import type { Config, Plugin } from "../contracts/config.js";
import { relativePath } from "../paths/paths.js";
import type { Adapter } from "./adapter.js";
import { checkNames } from "./check-names.js";
import { DEFAULT_DIRECTIVE_POLICY, type DirectivePolicy } from "./directive-policy.js";
import { FileConfig } from "./file-config.js";
import type { FileFilter, GlobCompiler } from "./file-filter.js";
import { type ConfigSource, type FlatBlock, flatten } from "./flatten.js";
import type { LanguageEntry } from "./language-entry.js";
import { Registry } from "./registry.js";

export interface ConfigSetInit {
  /** The folder at which patterns start. */
  root: string;
  sources: readonly ConfigSource[];
  /** Plugins that need no `plugins` entry. */
  plugins: Readonly<Record<string, Plugin>>;
  /** The plugin whose rules have bare names, and the language of a file that only a `files` pattern asks for. */
  primary: string;
  /** What `extends` may name besides the plugins' presets. */
  presets?: ReadonlyMap<string, Config>;
  directives?: Partial<DirectivePolicy>;
  compileGlob?: GlobCompiler;
  adapter?: Adapter | undefined;
}

/** One whole config, checked: it says for each file whether it is linted, as what, and how. */
export class ConfigSet {
  readonly root: string;
  readonly registry: Registry;
  readonly directives: DirectivePolicy;
  /** Whether its `files` and `ignores` alone choose the files of a run, so that a host leaves nothing else out. */
  readonly choosesFilesAlone: boolean = false;
  readonly #blocks: readonly FlatBlock[];
  readonly #globalIgnores: readonly FileFilter[];
  readonly #configs = new Map<string, FileConfig>();
  readonly #ignoredFolders = new Map<string, boolean>();

  constructor(init: ConfigSetInit) {
    const { root, sources, plugins, primary, presets = new Map(), directives, compileGlob, adapter } = init;
    const builtIn = new Registry(new Map(Object.entries(plugins)), primary, adapter);
    const flat = flatten(sources, root, builtIn, presets, compileGlob);
    for (const block of flat.blocks) checkNames(block, flat.registry.with(block.block.plugins));
    this.root = root;
    this.registry = flat.registry;
    this.directives = { ...DEFAULT_DIRECTIVE_POLICY, ...directives };
    this.#blocks = flat.blocks;
    this.#globalIgnores = flat.globalIgnores;
  }

  /** What is in an ignored folder is ignored, whatever a later pattern says. */
  isIgnored(absolute: string, isDirectory = false): boolean {
    if (this.#globalIgnores.length === 0) return false;
    const folder = path.dirname(absolute);
    if (folder === absolute || absolute === this.root) return false;

    let isFolderIgnored = this.#ignoredFolders.get(folder);
    if (isFolderIgnored === undefined)
      this.#ignoredFolders.set(folder, (isFolderIgnored = this.isIgnored(folder, true)));
    return (
      isFolderIgnored ||
      this.#globalIgnores.reduce((verdict, filter) => filter.ignores(absolute, isDirectory, verdict), false)
    );
  }

  /** Merges the blocks that match any of the paths: a file's own, or a region's and those of its hosts. */
  configFor(...paths: string[]): FileConfig {
    const matches = this.#blocks.map((block) => paths.some((filePath) => passes(block, filePath)));
    const key = matches.map(Number).join("");
    let config = this.#configs.get(key);
    if (!config) {
      const blocks = this.#blocks.filter((_, index) => matches[index]);
      this.#configs.set(key, (config = new FileConfig(blocks, this.registry)));
    }
    return config;
  }

  /** The language that a block names, or else the one that takes the file by default. */
  languageFor(filePath: string, config = this.configFor(filePath)): LanguageEntry | undefined {
    const { registry } = config;
    if (config.language !== undefined) return registry.language(config.language);
    const byDefault = config.languageTaking(this.#pathForGlobs(filePath));
    return byDefault ?? (this.singlesOut(filePath) ? registry.language(registry.primary) : undefined);
  }

  /** The language in which to read a file that another one refers to. It need not be on. */
  languageToRead(filePath: string): LanguageEntry | undefined {
    const config = this.configFor(filePath);
    return this.languageFor(filePath, config) ?? config.registry.languageTaking(this.#pathForGlobs(filePath));
  }

  #pathForGlobs(filePath: string): string {
    return relativePath(this.root, filePath).replace(/^(?:\.\.\/)+/, "");
  }

  /** Whether a `files` pattern asks for this kind of file. */
  singlesOut(filePath: string): boolean {
    return this.#blocks.some(
      (block) => block.filters.some((filter) => filter.singlesOut(filePath)) && passes(block, filePath),
    );
  }
}

function passes({ filters }: FlatBlock, filePath: string): boolean {
  return filters.every((filter) => filter.matches(filePath));
}
