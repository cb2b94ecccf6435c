import type { Plugin } from "../contracts/config.js";
import type { LazyRule, Rule } from "../contracts/rule.js";
import type { LanguageEntry } from "./language-entry.js";
import type { Task } from "./loading.js";

/** What an adapter is told of the config of a file. */
export interface AdaptedConfig {
  readonly languageOptions: Readonly<Record<string, unknown>>;
  readonly settings: Readonly<Record<string, unknown>>;
  rulesFor(language: LanguageEntry): Task<readonly { id: string; rule: Rule }[]>;
}

/** Lets a config hold plugins and rule names of another linter. A config that holds none has no adapter. */
export interface Adapter {
  /** Gives the same object for the same plugin each time. */
  adaptPlugin(plugin: Plugin): Plugin;
  /** Whether a rule that no plugin has is a real one all the same. Setting it is then no mistake. */
  knowsRule(id: string): boolean;
  /** Such a rule, if the other linter is there to supply it. Gives the same object for the same id each time. */
  borrowRule?(id: string): LazyRule | undefined;
  /** The notice for such rules, where they are on and cannot be borrowed. */
  describeMissingRules(ids: readonly string[]): string;
  /** The other linter's own version of a rule. A directive that it needs is not unused. Asking may be slow. */
  originalOf?(id: string): Rule | undefined;
  /** Whether a rule's original judges a text in which ours has found a problem. */
  defersToOriginal?(id: string): boolean;
  /** Whether the originals run in a language that our rules were not written for. */
  runsOriginalsIn?(language: LanguageEntry): boolean;
  /** For `preferBuiltIn`: our rule in place of a plugin's. It runs only if it takes the config's options. */
  builtInRule?(plugin: Plugin, name: string, config: AdaptedConfig): LazyRule | undefined;
  /** For `preferBuiltIn`: the language to read a text in. It has the name of the given one. */
  preferredLanguage?(language: LanguageEntry, config: AdaptedConfig, text: string): Task<LanguageEntry>;
  /** Whether every problem that is not fatal is a warning. */
  readonly onlyWarns?: boolean;
  /** What results rest on besides the config's values, such as the other linter's version. */
  readonly fingerprint?: unknown;
}
