import type { AnyLanguage, LazyLanguage } from "./language.js";
import type { LazyRule, Rule } from "./rule.js";
import type { Survey } from "./survey.js";

export type Severity = 0 | 1 | 2;
export type SeverityName = "off" | "warn" | "error";
export type RuleEntry = Severity | SeverityName | readonly [Severity | SeverityName, ...unknown[]];

/** A glob, or a test of the absolute path. */
export type FilePattern = string | ((filePath: string) => boolean);

export interface LinterOptions {
  noInlineConfig?: boolean;
  reportUnusedDisableDirectives?: boolean | Severity | SeverityName;
  reportUnusedInlineConfigs?: Severity | SeverityName;
  /** Every problem is a warning, syntax errors included. */
  onlyWarn?: boolean;
  /** Leave alone the files that nobody here wrote by hand: generated, built, minified and vendored ones. */
  skipGenerated?: boolean;
  /** Another linter may read the directives that have its prefix, so those are never reported as unused. */
  sharesDirectives?: boolean;
  /** Built-in rules run in place of the plugins' rules that they match, under those rules' ids. */
  preferBuiltIn?: boolean;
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

/** A block of plain data for a new config, with the comment that goes above it. */
export interface Proposal {
  comment: string;
  block: ConfigBlock;
}

/** What a plugin finds in a repository. `ignores` and `proposals` count only if the plugin is used or brought along. */
export interface Detection {
  /** Whether the repository has its languages as `"code"`, only as `"data"`, or not at all. */
  use: "code" | "data" | "none";
  /** The plugins whose languages stand inside the files that it found. */
  brings?: readonly string[];
  ignores?: readonly string[];
  proposals?: readonly Proposal[];
}

export interface Plugin {
  meta?: {
    name?: string;
    version?: string;
    /** The extension of its rules' examples, such as `".ts"`. Default: the name of a rule's first language. */
    exampleExtension?: string;
    /** A later plugin of the same name replaces this one. By default, this one still serves what the later one lacks. */
    isReplaceable?: boolean;
  };
  languages?: Readonly<Record<string, AnyLanguage | LazyLanguage>>;
  rules?: Readonly<Record<string, Rule | LazyRule>>;
  configs?: Readonly<Record<string, Config>>;
  /** Processors in ESLint's form, which a block names as `plugin/name`. */
  processors?: Readonly<Record<string, object>>;
  /** Tells `--init` whether a repository uses the plugin, and how to configure it. */
  detect?(survey: Survey): Detection | Promise<Detection>;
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
