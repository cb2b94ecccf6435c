export interface ValidCase {
  code: string;
  name?: string;
  only?: boolean;
  options?: readonly unknown[];
  filename?: string;
  languageOptions?: Readonly<Record<string, unknown>>;
  settings?: Readonly<Record<string, unknown>>;
  /** Other files of the project, by path. */
  files?: Readonly<Record<string, string>>;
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

export interface Cases {
  valid: readonly (ValidCase | string)[];
  invalid: readonly InvalidCase[];
}
