import path from "node:path";
import type { Language, ParseResult } from "../contracts/language.js";
import type { Links, ResolvedLink } from "../contracts/links.js";
import type { ParseContext } from "../contracts/parse-context.js";
import type { Position } from "../contracts/positions.js";
import type { LintMessage } from "../contracts/result.js";
import { LineMap } from "../source/line-map.js";
import { Source } from "../source/source-code.js";
import { crashMessage, fatalMessage, passOnOverflow } from "./crash.js";
import { type Unit, withHosts } from "./unit.js";

export interface ParsedUnit {
  unit: Unit;
  language: Language;
  /** The language's name in results. */
  label: string;
  context: ParseContext;
  result: ParseResult;
  sourceCode: Source;
  /** Set once they have been read. */
  links?: { value: Links<ResolvedLink> | undefined };
}

/** Whether a text may have regions in a language that is sought, or in one that may embed such. */
export function mayEmbed(unit: Unit, isSought: (language: string) => boolean): boolean {
  const { text, language, config, embedding } = unit;
  if (language.embeds === false) return false;
  const isWanted = (extension: string): boolean => {
    const guest = config.registry.languageTaking(`0${extension}`);
    return guest !== undefined && (guest.embeds !== false || isSought(guest.name));
  };
  return language.language.mayEmbed?.(text, config.optionsFor(language, embedding?.region.options), isWanted) ?? true;
}

export function contextOf(unit: Unit): ParseContext {
  const { language, filePath, project, embedding, config } = unit;
  const options = config.optionsFor(language, embedding?.region.options);
  const inlineConfig = !config.linterOptions.noInlineConfig;
  const rules = config.loadedRulesFor(language);
  return { filePath, options, project, embedding, inlineConfig, rules, wantsRegions: (end) => wantsRegions(unit, end) };
}

function wantsRegions(host: Unit, extension: string): boolean {
  const name = `0${extension}`;
  const hostPaths = withHosts(host).map(({ filePath }) => filePath);
  const config = host.configs.configFor(path.join(host.filePath, name), ...hostPaths);
  return config.languageTaking(name) !== undefined;
}

/** Gives the fatal messages if the text does not parse. */
export function parseUnit(unit: Unit): ParsedUnit | LintMessage[] {
  const { text, hasBOM, stopwatch } = unit;
  const { language, name } = unit.language;
  const context = contextOf(unit);
  try {
    const parsed = language.parse(text, context);
    const fileText = withHosts(unit).at(-1)!.text;
    const sourceCode = new Source({
      text,
      fileText,
      hasBOM,
      parsed,
      language,
      languageName: name,
      context,
      stopwatch,
    });
    return { unit, language, label: parsed.metadata?.language ?? name, context, result: parsed, sourceCode };
  } catch (error) {
    passOnOverflow(error, unit);
    const lines = new LineMap(text, language.lineBreak);
    const errors: unknown[] = error instanceof AggregateError && error.errors.length > 0 ? error.errors : [error];
    return errors.map((each) => {
      const position = positionOf(each, lines);
      if (!position && !(each instanceof SyntaxError)) return crashMessage(each, `The parser of "${name}"`, unit);
      return fatalMessage(`Parsing error: ${(each as Error).message}`, name, position);
    });
  }
}

/** Besides `ParseError`, the usual ways in which parsers' own errors tell a position are understood. */
function positionOf(error: unknown, lines: LineMap): Position | undefined {
  const { offset, index, pos, line, lineNumber = line, column } = (error ?? {}) as Record<string, unknown>;
  const at = offset ?? index ?? pos;
  if (typeof at === "number") return lines.positionAt(Math.max(at, 0));
  if (typeof lineNumber !== "number") return undefined;
  return { line: lineNumber, column: typeof column === "number" ? Math.max(column - 1, 0) : 0 };
}
