import type { Language, ParseContext, ParseResult } from "@polyglint/core";
import type { JsOptions, JsSyntax } from "@polyglint/lang-js";

export type JsLanguage = Language<JsOptions, JsSyntax>;
export type JsContext = ParseContext<JsOptions>;
export type Parsed = ParseResult<JsSyntax>;

/** How our parser stands in for another one in one file. */
export interface Imitation {
  /** What our parser and our scope analysis are told. */
  context: JsContext;
  /** What the other parser is told for a sample. Files that share its `options` and their extension share a probe. */
  sampleContext: JsContext;
  /** Throws a `ParseError`, or gives nothing, for a text that the other parser has to read. */
  parse(text: string, sampleServices?: object): Parsed | undefined;
}

export type SourceType = NonNullable<JsOptions["sourceType"]>;

/** Parsers read `parserOptions.sourceType` before the config's own. */
export function sourceTypeOf({ sourceType = "module", parserOptions }: JsOptions): SourceType {
  return (parserOptions.sourceType as SourceType | undefined) ?? sourceType;
}

/** Parsers differ on the scopes of such a text. */
export function isModuleTakenForScript({ ast }: Parsed): boolean {
  return ast.sourceType !== "module" && ast.body.some(({ type }) => /^(?:TS)?(?:Import|Export)/.test(type));
}
