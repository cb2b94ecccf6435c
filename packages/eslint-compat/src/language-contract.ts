/** What we use of the interface that ESLint documents for language plugins. */
import type { Location, Range } from "@polyglint/core";

export type LanguageOptions = Record<string, unknown>;

export interface EslintFile {
  path: string;
  physicalPath: string;
  body: string;
  bom: boolean;
}

export interface EslintLanguage {
  lineStart: 0 | 1;
  columnStart: 0 | 1;
  nodeTypeKey: string;
  defaultLanguageOptions?: LanguageOptions;
  validateLanguageOptions?(options: LanguageOptions): void;
  normalizeLanguageOptions?(options: LanguageOptions): LanguageOptions;
  matchesSelectorClass?(name: string, node: object, ancestors: object[]): boolean;
  parse(file: EslintFile, context: { languageOptions: LanguageOptions }): EslintParseResult;
  createSourceCode(
    file: EslintFile,
    parsed: EslintParseResult,
    context: { languageOptions: LanguageOptions },
  ): LanguageSourceCode;
}

export type EslintParseResult =
  { ok: true } | { ok: false; errors: { message: string; line?: number; column?: number }[] };

export type Step =
  { kind: 1; target: object; phase: 1 | 2; args?: unknown[] } | { kind: 2; target: string; args: unknown[] };

interface Problem {
  loc: Location;
}

export interface LanguageSourceCode {
  ast: object;
  getLoc(node: object): Location;
  getRange(node: object): Range;
  traverse(): Iterable<Step>;
  applyLanguageOptions?(options: LanguageOptions): void;
  applyInlineConfig?(): { configs: { config: { rules?: object }; loc: Location }[]; problems: Problem[] };
  getDisableDirectives?(): {
    directives: { type: string; node: object; value?: string; justification?: string }[];
    problems: Problem[];
  };
  finalize?(): void;
}
