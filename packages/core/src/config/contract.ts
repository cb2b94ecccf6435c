import type { AnyLanguage, LazyLanguage } from "../language/contract.js";
import type { LazyRule, Rule } from "../rules/contract.js";

export type Severity = 0 | 1 | 2;
export type SeverityName = "off" | "warn" | "error";
export type RuleEntry = Severity | SeverityName | readonly [Severity | SeverityName, ...unknown[]];

/** A glob, or a test of the absolute path. */
export type FilePattern = string | ((filePath: string) => boolean);

export interface LinterOptions {
  noInlineConfig?: boolean;
  reportUnusedDisableDirectives?: boolean | Severity | SeverityName;
  reportUnusedInlineConfigs?: Severity | SeverityName;
}

export interface ConfigBlock {
  name?: string;
  basePath?: string;
  /** A file must match one entry, and all patterns of an entry that is a list. */
  files?: readonly (FilePattern | readonly FilePattern[])[];
  /** Alone in a block, it keeps the files out of the run. */
  ignores?: readonly FilePattern[];
  extends?: readonly (string | Config)[];
  plugins?: Readonly<Record<string, Plugin>>;
  language?: string;
  languageOptions?: Readonly<Record<string, unknown>>;
  linterOptions?: LinterOptions;
  processor?: string | object;
  settings?: Readonly<Record<string, unknown>>;
  rules?: Readonly<Record<string, RuleEntry | undefined>>;
  /** The fixes of a rule that is `true` here become suggestions. */
  disableAutofixes?: Readonly<Record<string, boolean | undefined>>;
}

export type Config = ConfigBlock | readonly Config[];

export interface Plugin {
  meta?: { name?: string; version?: string };
  languages?: Readonly<Record<string, AnyLanguage | LazyLanguage>>;
  rules?: Readonly<Record<string, Rule | LazyRule>>;
  configs?: Readonly<Record<string, Config>>;
  /** ESLint processors, which a block names as `plugin/name`. */
  processors?: Readonly<Record<string, object>>;
}

export function definePlugin<P extends Plugin>(plugin: P): P {
  return plugin;
}

/** A block that keeps files out of the run. */
export function globalIgnores(patterns: readonly string[], name = "globalIgnores"): ConfigBlock {
  if (!Array.isArray(patterns)) throw new TypeError("globalIgnores needs a list of globs.");
  return { name, ignores: patterns };
}

/** Takes blocks as one list or as separate arguments. */
export function defineConfig(...configs: Config[]): ConfigBlock[] {
  return (configs as unknown[]).flat(Infinity) as ConfigBlock[];
}
