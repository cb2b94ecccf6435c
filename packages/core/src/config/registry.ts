import type { Config, Plugin } from "../contracts/config.js";
import type { AdaptedConfig, Adapter } from "./adapter.js";
import { LanguageEntry } from "./language-entry.js";
import { RegisteredRule } from "./registered-rule.js";

/** Finds the languages, rules and presets of plugins by name. */
export class Registry {
  readonly plugins: ReadonlyMap<string, Plugin>;
  readonly languages: readonly LanguageEntry[];
  /** The plugin whose rules have bare names. Its language of the same name is where other rules run by default. */
  readonly primary: string;
  readonly adapter: Adapter | undefined;
  readonly #withReplaced: readonly LanguageEntry[];

  constructor(plugins: ReadonlyMap<string, Plugin>, primary: string, adapter?: Adapter) {
    this.adapter = adapter;
    this.plugins = plugins;
    this.primary = primary;
    const all = [...plugins].flatMap(([namespace, { languages = {} }]) =>
      Object.entries(languages).map(([name, manifest]) => new LanguageEntry(name, namespace, manifest)),
    );
    this.#withReplaced = all;
    this.languages = all.filter((entry) => !entry.isOptIn || entry === all.findLast(({ name }) => name === entry.name));
  }

  /** A plugin that reuses a name comes first for it, and the earlier one still serves what it lacks. */
  with(additions: ConfigPlugins): Registry {
    const changed = Object.entries(additions ?? {})
      .map(([name, plugin]) => [name, this.adapter?.adaptPlugin(plugin) ?? plugin] as const)
      .filter(([name, plugin]) => !this.#holds(name, plugin));
    if (changed.length === 0) return this;
    const plugins = new Map(this.plugins);
    for (const [name, plugin] of changed) {
      const earlier = plugins.get(name);
      // Its languages count as later than all that were there.
      if (earlier?.meta?.isReplaceable) plugins.delete(name);
      plugins.set(name, overlay(earlier, plugin));
    }
    return new Registry(plugins, this.primary, this.adapter);
  }

  language(name: string): LanguageEntry | undefined {
    return this.languages.findLast((entry) => name === entry.name || name === `${entry.namespace}/${entry.name}`);
  }

  languageTaking(relativePath: string): LanguageEntry | undefined {
    return this.languages.findLast((entry) => entry.takes(relativePath));
  }

  /** A language that another one has replaced counts, because the preset `auto` still sets its options. */
  hasOption(key: string): boolean {
    return this.#withReplaced.some((entry) => entry.readsOption(key));
  }

  pluginOf(ruleId: string): Plugin | undefined {
    return this.plugins.get(splitId(ruleId)[0] ?? this.primary);
  }

  rule(id: string): RegisteredRule | undefined {
    const plugin = this.pluginOf(id);
    const definition = ownValue(plugin?.rules, splitId(id)[1]) ?? this.adapter?.borrowRule?.(id);
    if (typeof definition !== "object") return undefined;
    const [namespace] = splitId(id);
    const own = Object.entries(plugin?.languages ?? {}).map(([name, { optIn }]) =>
      optIn ? `${namespace}/${name}` : name,
    );
    const writtenFor = "create" in definition ? definition.writtenFor : undefined;
    return new RegisteredRule(definition, own.length > 0 ? own : (writtenFor ?? [this.primary]));
  }

  /** Our rule that can run in place of a plugin's, under a config. */
  builtInFor(id: string, config: AdaptedConfig): RegisteredRule | undefined {
    const plugin = this.pluginOf(id);
    const definition = plugin && this.adapter?.builtInRule?.(plugin, splitId(id)[1], config);
    return definition && new RegisteredRule(definition, [this.primary]);
  }

  /** Whether a rule is a real one that we do not have, as opposed to a misspelt one. */
  lacks(id: string): boolean {
    return this.adapter?.knowsRule(id) === true && !this.rule(id);
  }

  ruleIds(): string[] {
    return [...this.plugins].flatMap(([namespace, { rules = {} }]) =>
      Object.keys(rules).map((name) => (namespace === this.primary ? name : `${namespace}/${name}`)),
    );
  }

  preset(id: string): Config | undefined {
    const [namespace = "", name] = splitId(id);
    return ownValue(this.plugins.get(namespace)?.configs, name);
  }

  presetIds(): string[] {
    return [...this.plugins].flatMap(([namespace, { configs = {} }]) =>
      Object.keys(configs).map((name) => `${namespace}/${name}`),
    );
  }

  #holds(name: string, plugin: Plugin): boolean {
    const held = this.plugins.get(name);
    return held === plugin || (held !== undefined && overlaid.get(held) === plugin);
  }
}

type ConfigPlugins = Readonly<Record<string, Plugin>> | undefined;

/** The plugin on top of each overlay. */
const overlaid = new WeakMap<Plugin, Plugin>();

function overlay(earlier: Plugin | undefined, later: Plugin): Plugin {
  if (!earlier) return later;
  // The preset `auto` extends each built-in plugin's own, so that name has to stay.
  const kept: Plugin = earlier.meta?.isReplaceable ? { configs: { auto: [] } } : earlier;
  const plugin = {
    ...later,
    languages: { ...kept.languages, ...later.languages },
    rules: { ...kept.rules, ...later.rules },
    configs: { ...kept.configs, ...later.configs },
  };
  overlaid.set(plugin, later);
  return plugin;
}

/** `a/b/c` is `b/c` of the plugin `a`, while `@a/b/c` is `c` of `@a/b`. */
function splitId(id: string): [namespace: string | undefined, name: string] {
  const slash = id.startsWith("@") ? id.lastIndexOf("/") : id.indexOf("/");
  return slash === -1 ? [undefined, id] : [id.slice(0, slash), id.slice(slash + 1)];
}

function ownValue<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}
