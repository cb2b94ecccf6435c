import type { ConfigBlock } from "../contracts/config.js";
import type { AnyLanguage, LazyLanguage } from "../contracts/language.js";

/** What a tester sets for all of its cases, and each case for itself. */
export interface Setting extends Pick<
  ConfigBlock,
  "languageOptions" | "linterOptions" | "plugins" | "rules" | "settings"
> {
  /** A language, or the name of one in `plugins`. */
  language?: AnyLanguage | LazyLanguage | string;
  /** What `context.language` gives. Default: the language's name in `plugins`, or else the extension of its first glob. */
  languageName?: string;
  /** Default: `file`, with the extension of the language's first glob. */
  filename?: string;
  /** Other files of the project, by path. */
  files?: Readonly<Record<string, string>>;
}

export interface TesterConfig extends Setting {
  language: NonNullable<Setting["language"]>;
}

export interface ValidCase extends Setting {
  code: string;
  name?: string;
  only?: boolean;
  options?: readonly unknown[];
  before?(): void;
  /** Called even if the case fails. */
  after?(): void;
}

export interface InvalidCase extends ValidCase {
  /** How many problems, or each one. */
  errors: number | readonly (ExpectedError | string | RegExp)[];
  /** The text after one pass of fixes. Leave it out, or give `null`, if there is no fix. */
  output?: string | null;
}

export interface ExpectedError {
  messageId?: string;
  data?: Readonly<Record<string, unknown>>;
  message?: string | RegExp;
  line?: number;
  column?: number;
  endLine?: number;
  endColumn?: number;
  /** How many suggestions, or each one. */
  suggestions?: number | readonly ExpectedSuggestion[];
}

export interface ExpectedSuggestion {
  messageId?: string;
  data?: Readonly<Record<string, unknown>>;
  desc?: string;
  output: string;
}

/** What every expected error must state. */
export interface AssertionOptions {
  requireMessage?: boolean | "message" | "messageId";
  requireLocation?: boolean;
  requireData?: boolean | "error" | "suggestion";
}

export interface Cases {
  assertionOptions?: AssertionOptions;
  valid: readonly (ValidCase | string)[];
  invalid: readonly InvalidCase[];
}
