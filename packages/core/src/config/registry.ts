import picomatch from "picomatch";
import type { AnyLanguage, Language, LazyLanguage } from "../language/contract.js";
import type { LazyRule, Rule } from "../rules/contract.js";
import type { Adapter } from "./adapter.js";
import type { Config, Plugin } from "./contract.js";
import { requireAllLoaded, requireLoaded } from "./loading.js";
import { keysOf, takesAnyKey } from "./validate.js";

export class LanguageEntry {
  readonly name: string;
  readonly namespace: string;
  readonly manifest: AnyLanguage | LazyLanguage;
  readonly optionKeys: readonly string[];
  #takes: ((path: string) => boolean) | undefined;

  constructor(name: string, namespace: string, manifest: AnyLanguage | LazyLanguage) {
    this.name = name;
    this.namespace = namespace;
    this.manifest = manifest;
    this.optionKeys = keysOf(manifest.options);
  }

  readsOption(key: string): boolean {
    return this.optionKeys.includes(key) || takesAnyKey(this.manifest.options);
  }

  get language(): Language {
    return "parse" in this.manifest ? this.manifest : requireLoaded(this.manifest);
  }

  get embeds(): boolean {
    return "parse" in this.manifest ? this.manifest.embedded !== undefined : this.manifest.embeds === true;
  }

  takes(relativePath: string): boolean {
    const globs = (this.manifest.files ?? []).map((glob) => (glob.includes("/") ? glob : `**/${glob}`));
    return (this.#takes ??= picomatch(globs, { dot: true, nocase: true }))(relativePath);
  }

  /** A rule names a language as `name`, `plugin/name`, `plugin/*` or `*`. */
  answersTo(name: string): boolean {
    return [this.name, `${this.namespace}/${this.name}`, `${this.namespace}/*`, "*"].includes(name);
  }
}

export class RegisteredRule {
  readonly languages: readonly string[];
  readonly #definition: Rule | LazyRule;

  constructor(definition: Rule | LazyRule, pluginLanguages: readonly string[]) {
    const declared = "create" in definition ? definition.meta?.languages : definition.languages;
    this.languages = [declared ?? pluginLanguages].flat();
    this.#definition = definition;
  }

  /** Asks for many rules at once, so that they load side by side. */
  static load(rules: readonly RegisteredRule[]): void {
    requireAllLoaded(rules.map((rule) => rule.#definition).filter((rule): rule is LazyRule => !("create" in rule)));
  }

  get rule(): Rule {
    return "create" in this.#definition ? this.#definition : requireLoaded(this.#definition).default;
  }

  runsIn(language: LanguageEntry): boolean {
    return this.languages.some((name) => language.answersTo(name));
  }
}

/** Finds the languages, rules and presets of plugins by name. */
export class Registry {
  readonly plugins: ReadonlyMap<string, Plugin>;
  readonly languages: readonly LanguageEntry[];
  /** The plugin whose rules have bare names. Its language of the same name is where other rules run by default. */
  readonly primary: string;
  readonly adapter: Adapter | undefined;

  constructor(plugins: ReadonlyMap<string, Plugin>, primary: string, adapter?: Adapter) {
    this.adapter = adapter;
    this.plugins = plugins;
    this.primary = primary;
    this.languages = [...plugins].flatMap(([namespace, { languages = {} }]) =>
      Object.entries(languages).map(([name, manifest]) => new LanguageEntry(name, namespace, manifest)),
    );
  }

  /** A plugin that reuses a name comes first for it, and the earlier one still serves what it lacks. */
  with(additions: ConfigPlugins): Registry {
    const changed = Object.entries(additions ?? {})
      .map(([name, plugin]) => [name, this.adapter?.adaptPlugin(plugin) ?? plugin] as const)
      .filter(([name, plugin]) => !this.#holds(name, plugin));
    if (changed.length === 0) return this;
    const plugins = new Map(this.plugins);
    for (const [name, plugin] of changed) plugins.set(name, overlay(plugins.get(name), plugin));
    return new Registry(plugins, this.primary, this.adapter);
  }

  language(name: string): LanguageEntry | undefined {
    return this.languages.findLast((entry) => name === entry.name || name === `${entry.namespace}/${entry.name}`);
  }

  languageTaking(relativePath: string): LanguageEntry | undefined {
    return this.languages.findLast((entry) => entry.takes(relativePath));
  }

  rule(id: string): RegisteredRule | undefined {
    const [namespace = this.primary, name] = splitId(id);
    const plugin = this.plugins.get(namespace);
    const definition = ownValue(plugin?.rules, name);
    if (typeof definition !== "object") return undefined;
    const languages = Object.keys(plugin?.languages ?? {});
    return new RegisteredRule(definition, languages.length > 0 ? languages : [this.primary]);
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
  const plugin = {
    ...later,
    languages: { ...earlier.languages, ...later.languages },
    rules: { ...earlier.rules, ...later.rules },
    configs: { ...earlier.configs, ...later.configs },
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
