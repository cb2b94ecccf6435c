import { below, ConfigError } from "../contracts/config-error.js";
import type { LinterOptions, Plugin } from "../contracts/config.js";
import type { Reads } from "../contracts/project.js";
import type { Rule } from "../contracts/rule.js";
import type { FlatBlock } from "./flatten.js";
import type { LanguageEntry } from "./language-entry.js";
import { awaitCode, type Task } from "./loading.js";
import { mergeAll } from "./merge.js";
import type { RegisteredRule } from "./registered-rule.js";
import type { Registry } from "./registry.js";
import { RuleSetting } from "./rule-setting.js";
import { validate } from "./validate.js";

type Settings = Readonly<Record<string, unknown>>;

export interface ActiveRule {
  id: string;
  rule: Rule;
  severity: 1 | 2;
  options: readonly unknown[];
  reads: Reads;
  /** Its fixes are offered as suggestions. */
  isAutofixDisabled: boolean;
}

/** The blocks that match a file, merged. Files that match the same blocks share one. */
export class FileConfig {
  readonly registry: Registry;
  readonly languageOptions: Settings;
  readonly linterOptions: LinterOptions;
  readonly settings: Settings;
  readonly disableAutofixes: Readonly<Record<string, boolean | undefined>>;
  /** The language that a block names, if one does. */
  readonly language: string | undefined;
  readonly processor: string | object | undefined;
  readonly rules: ReadonlyMap<string, RuleSetting>;
  /** The rules that are on, yet cannot run: see `Registry.lacks`. */
  readonly missingRules: readonly string[];
  readonly #blocks: readonly FlatBlock[];
  readonly #enabled: readonly (readonly [RuleSetting, RegisteredRule])[];
  /** Under `preferBuiltIn`: our rules that may run in place of some of those, by id. */
  readonly #builtIns = new Map<string, RegisteredRule>();
  readonly #activeRules = new Map<string, ActiveRule[]>();
  readonly #options: Map<string, object>;
  #languagesOn: readonly LanguageEntry[] | undefined;
  #languagesInUse: ReadonlySet<string> | undefined;
  #languagesThatRead: readonly string[] | undefined;
  #languagesWithTypes: readonly string[] | undefined;

  constructor(
    blocks: readonly FlatBlock[],
    registry: Registry,
    rules = mergeRules(blocks),
    options = new Map<string, object>(),
  ) {
    const plain = blocks.map(({ block }) => block);
    this.#blocks = blocks;
    this.#options = options;
    this.registry = plain.reduce((merged, { plugins }) => merged.with(plugins), registry);
    this.languageOptions = mergeAll(plain.map((block) => block.languageOptions));
    this.linterOptions = mergeAll(plain.map((block) => block.linterOptions));
    this.settings = mergeAll(plain.map((block) => block.settings));
    this.disableAutofixes = mergeAll(plain.map((block) => block.disableAutofixes));
    this.language = plain.findLast((block) => block.language)?.language;
    this.processor = plain.findLast((block) => block.processor)?.processor;
    this.rules = rules;
    this.missingRules = [...rules.values()]
      .filter(({ id, severity }) => severity > 0 && this.registry.lacks(id))
      .map(({ id }) => id);
    this.#enabled = [...rules.values()].flatMap((setting) => {
      const registered = setting.severity > 0 && this.registry.rule(setting.id);
      return registered ? [[setting, registered] as const] : [];
    });
    for (const [{ id }] of this.linterOptions.preferBuiltIn ? this.#enabled : []) {
      const builtIn = this.registry.builtInFor(id, this);
      if (builtIn) this.#builtIns.set(id, builtIn);
    }
  }

  /** All languages but the opt-in ones that this config does not name. */
  get languagesOn(): readonly LanguageEntry[] {
    if (this.#languagesOn) return this.#languagesOn;
    const { languages } = this.registry;
    const byListing = new Map(this.#enabled.map(([, rule]) => [rule.languages.join(), rule]));
    const named = [...byListing.values()].flatMap((rule) => rule.optsInTo(languages));
    const chosen = this.language === undefined ? undefined : this.registry.language(this.language);
    return (this.#languagesOn = languages.filter((each) => !each.isOptIn || each === chosen || named.includes(each)));
  }

  /** Of the languages that are on, the one that takes a file by default. */
  languageTaking(relativePath: string): LanguageEntry | undefined {
    return this.languagesOn.findLast((language) => language.takes(relativePath));
  }

  /** The languages in which at least one rule is on. No rule is loaded to know this. */
  get languagesInUse(): ReadonlySet<string> {
    return (this.#languagesInUse ??= new Set(
      this.languagesOn
        .filter((language) => this.#enabled.some(([, rule]) => rule.runsIn(language)))
        .map(({ name }) => name),
    ));
  }

  /** This config with what comments in a file set. */
  withRules(settings: readonly RuleSetting[]): FileConfig {
    if (settings.length === 0) return this;
    const rules = new Map([...this.rules, ...settings.map((setting) => [setting.id, setting] as const)]);
    return new FileConfig(this.#blocks, this.registry, rules, this.#options);
  }

  /** The languages whose results may rest on other files, because they or a rule that is on in them read some. */
  get languagesThatRead(): readonly string[] {
    const mayRead = (language: LanguageEntry): boolean =>
      this.#candidatesIn(language).some((rule) => rule.reads !== "nothing" || language.reads !== "nothing");
    return (this.#languagesThatRead ??= this.languagesOn.filter(mayRead).map(({ name }) => name));
  }

  /** The languages in which a rule that needs types is on. */
  get languagesWithTypes(): readonly string[] {
    return (this.#languagesWithTypes ??= this.languagesOn
      .filter((language) => this.#candidatesIn(language).some(({ requiresTypes }) => requiresTypes))
      .map(({ name }) => name));
  }

  *rulesFor(language: LanguageEntry): Task<readonly ActiveRule[]> {
    let active = this.#activeRules.get(language.id);
    if (!active) {
      const enabled = this.#enabled.filter(([, registered]) => registered.runsIn(language));
      yield* awaitCode(this.#candidatesIn(language));
      active = enabled.map(([setting, registered]) => {
        const builtIn = this.#builtIns.get(setting.id);
        const { code, reads } =
          builtIn?.runsIn(language) && setting.isValidFor(builtIn.code.value!) ? builtIn : registered;
        return this.#activate(setting, code.value!, reads);
      });
      if (this.registry.adapter?.runsOriginalsIn?.(language)) {
        const others = this.#enabled.filter(([, registered]) => !registered.runsIn(language));
        active.push(...others.flatMap(([{ id }]) => this.originalOf(id) ?? []));
      }
      this.#activeRules.set(language.id, active);
    }
    return active;
  }

  /** What `rulesFor` gave, if it has been asked. */
  loadedRulesFor(language: LanguageEntry): readonly ActiveRule[] | undefined {
    return this.#activeRules.get(language.id);
  }

  /** The adapter's version of a rule that is on. */
  originalOf(id: string): ActiveRule | undefined {
    const rule = this.registry.adapter?.originalOf?.(id);
    return rule && this.#activate(this.rules.get(id)!, rule, "nothing");
  }

  /** Whether a rule has the name of another linter's plugin, and this config asks for neither it nor the language. */
  mayMeanOtherPlugin(id: string, language: LanguageEntry): boolean {
    return !language.isOptIn && this.registry.pluginOf(id)?.meta?.isReplaceable === true && !this.rules.has(id);
  }

  /** Whether one of this file's own blocks has the plugin. The registry has those of all blocks. */
  listsPlugin(plugin: Plugin): boolean {
    return this.#blocks.some(({ block }) => block.plugins && Object.values(block.plugins).includes(plugin));
  }

  /** The `languageOptions` keys that a language declares, validated. Equal overrides give the same object. */
  optionsFor(language: LanguageEntry, overrides?: Settings): object {
    const key = overrides ? language.id + JSON.stringify(overrides) : language.id;
    let options = this.#options.get(key);
    if (!options) this.#options.set(key, (options = this.#parseOptions(language, overrides)));
    return options;
  }

  /** The rules that are on in a language, and those that may run in their place. */
  #candidatesIn(language: LanguageEntry): RegisteredRule[] {
    return [...this.#enabled.map(([, rule]) => rule), ...this.#builtIns.values()].filter((rule) =>
      rule.runsIn(language),
    );
  }

  #activate(setting: RuleSetting, rule: Rule, reads: Reads): ActiveRule {
    return {
      id: setting.id,
      rule,
      severity: setting.severity as 1 | 2,
      options: setting.optionsFor(rule).parsed,
      reads,
      isAutofixDisabled: this.disableAutofixes[setting.id] === true,
    };
  }

  #parseOptions(language: LanguageEntry, overrides: Settings | undefined): object {
    const { manifest } = language;
    if (!manifest.options) return {};
    const given = Object.entries(mergeAll([this.languageOptions, overrides]));
    const result = validate<object>(
      manifest.options,
      Object.fromEntries(given.filter(([key]) => language.readsOption(key))),
    );
    if (!result.mistake) return result.value;

    const { path, problem } = result.mistake;
    const setter = this.#blocks.findLast(({ block }) => block.languageOptions?.[String(path[0])] !== undefined);
    throw new ConfigError(
      below(setter?.origin ?? { source: "The config", key: "" }, "languageOptions", ...path),
      problem,
    );
  }
}

function mergeRules(blocks: readonly FlatBlock[]): Map<string, RuleSetting> {
  const rules = new Map<string, RuleSetting>();
  for (const { block, origin } of blocks) {
    for (const [id, entry] of Object.entries(block.rules ?? {})) {
      if (entry !== undefined) rules.set(id, new RuleSetting(id, entry, below(origin, "rules", id), rules.get(id)));
    }
  }
  return rules;
}
