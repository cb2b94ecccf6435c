import type { LazyRule, Plugin, Rule } from "@polyglint/core";
import type { AdaptedConfig, Adapter, ConfigSetInit, LanguageEntry, Task } from "@polyglint/core/engine";
import { BuiltIns } from "./built-ins/index.js";
import { describeMissingRules, isCoreRule } from "./core-rules.js";
import type { Installation } from "./installation.js";
import { InstalledRules } from "./installed-rules.js";
import { isAdaptedLanguage } from "./languages.js";
import { pluginAdapter } from "./plugins.js";
import { onlyWarn, onlyWarnPlugin } from "./stand-ins.js";

/** Since version 9, these have come to report more code, or to report it at another place. */
const CHANGED_SINCE_NINE = new Set([
  "array-callback-return",
  "for-direction",
  "max-lines-per-function",
  "max-nested-callbacks",
  "max-statements",
  "no-constant-binary-expression",
  "no-implied-eval",
  "no-loss-of-precision",
  "no-obj-calls",
  "no-shadow",
  "no-useless-assignment",
  "require-yield",
]);

/** For a Polyglint config that has ESLint's plugins or rule names. */
export class PluginAdapter implements Adapter {
  readonly installedRules: InstalledRules | undefined;
  /** All that ESLint could lint under this config. Each plugin adds its languages. */
  readonly eslintLanguages = ["js"];
  readonly describeMissingRules = describeMissingRules;
  readonly #installation: Installation | undefined;
  readonly #adapt: (plugin: Plugin) => Plugin;
  readonly #builtIns: BuiltIns;
  readonly #wasOnlyWarnOn = onlyWarn.isOn;
  #listsOnlyWarn = false;

  constructor(installation: Installation | undefined, ours: ConfigSetInit["plugins"], isEslintConfig = false) {
    this.#builtIns = new BuiltIns(ours);
    this.installedRules = installation && new InstalledRules(installation);
    this.#installation = installation;
    this.#adapt = pluginAdapter(this.eslintLanguages, isEslintConfig);
  }

  adaptPlugin(plugin: Plugin): Plugin {
    if (plugin === onlyWarnPlugin) this.#listsOnlyWarn = onlyWarn.isListedInAConfig = true;
    const adapted = this.#adapt(plugin);
    this.#builtIns.meet(adapted);
    return adapted;
  }

  builtInRule(plugin: Plugin, name: string, config: AdaptedConfig): LazyRule | undefined {
    return this.#builtIns.ruleFor(plugin, name, config);
  }

  preferredLanguage(language: LanguageEntry, config: AdaptedConfig, text: string): Task<LanguageEntry> {
    return this.#builtIns.languageFor(language, config, text);
  }

  knowsRule(id: string): boolean {
    return isCoreRule(id, this.#installation?.major);
  }

  borrowRule(id: string): LazyRule | undefined {
    return this.knowsRule(id) ? this.installedRules?.onDemand(id) : undefined;
  }

  /** A module is loaded once, so a bare import cannot be traced to a config. It holds for all that are loaded later. */
  get onlyWarns(): boolean {
    return this.#wasOnlyWarnOn && (this.#listsOnlyWarn || !onlyWarn.isListedInAConfig);
  }

  get fingerprint(): unknown {
    return [this.#installation?.version, this.onlyWarns];
  }
}

/** For an ESLint config, under which ESLint's own core rules have a say too. */
export class EslintAdapter extends PluginAdapter {
  readonly #isOlder: boolean;

  constructor(installation: Installation | undefined, ours: ConfigSetInit["plugins"]) {
    super(installation, ours, true);
    this.#isOlder = installation?.isOlderThanOurRules ?? false;
  }

  /** Ours runs first, so that a project without such problems never loads ESLint for them. */
  defersToOriginal(id: string): boolean {
    return this.#isOlder && CHANGED_SINCE_NINE.has(id);
  }

  originalOf(id: string): Rule | undefined {
    return this.knowsRule(id) ? this.installedRules?.get(id) : undefined;
  }

  /** Such a language has a source code object of its own, which is made for ESLint's rules. */
  runsOriginalsIn({ manifest }: LanguageEntry): boolean {
    return isAdaptedLanguage(manifest);
  }
}
