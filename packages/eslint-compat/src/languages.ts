import {
  type Comment,
  ConfigError,
  type Language,
  type Location,
  type ParseContext,
  ParseError,
  type Position,
  type Range,
  type RuleContext,
} from "@polyglint/core";
import { LineMap, mergeAll } from "@polyglint/core/engine";
import { messageOf } from "@polyglint/host";
import * as z from "zod/mini";
import { type Bridge, fileContextOf, isEvent } from "./context.js";
import type { EslintLanguage, LanguageOptions, LanguageSourceCode } from "./language-contract.js";
import { Traversal } from "./traversal.js";

interface ParsedFile extends Pick<Bridge, "locate"> {
  view: { sourceCode: LanguageSourceCode; languageOptions: LanguageOptions };
  traversal: Traversal;
}

/** The key of a `ParsedFile` among the parser's services. */
const FILE = Symbol("file");

const adaptedLanguages = new WeakSet<object>();

export function isAdaptedLanguage(language: object): boolean {
  return adaptedLanguages.has(language);
}

export function isEslintLanguage(language: object): language is EslintLanguage {
  return typeof (language as Partial<EslintLanguage> | null)?.createSourceCode === "function";
}

/** Core walks the tree and reads the directives. Rules get the plugin's own source code object. */
export function adaptLanguage(language: EslintLanguage): Language {
  const prepared = new WeakMap<object, LanguageOptions>();
  const visitorKeys = {};

  function fromZero({ line, column }: Position): Position {
    return { line: line - language.lineStart + 1, column: column - language.columnStart };
  }

  function locate(place: Location | Position): Location | Position {
    if (!("start" in place)) return fromZero(place);
    return place.end ? { start: fromZero(place.start), end: fromZero(place.end) } : fromZero(place.start);
  }

  const adapted: Language = {
    options: z.looseObject({}),
    reads: "nothing",
    selectorClasses: selectorClassesOf(language),
    parse(text, context) {
      const { filePath, options, embedding } = context;
      if (!prepared.has(options)) prepared.set(options, prepareOptions(language, context));
      const languageOptions = prepared.get(options)!;
      const lines = new LineMap(text);
      const offsetAt = (position: Position): number => lines.offsetAt(fromZero(position));

      const file = { path: filePath, physicalPath: embedding?.hostPath ?? filePath, body: text, bom: false };
      const parsed = language.parse(file, { languageOptions });
      if (!parsed.ok) {
        const errors = parsed.errors.map(({ message, line = 1, column = 1 }) => {
          // An error's position is shown as the language gives it, wherever its counting starts.
          return new ParseError(message, lines.offsetAt({ line, column: Math.max(column - 1, 0) }));
        });
        throw new AggregateError(errors);
      }

      const sourceCode = language.createSourceCode(file, parsed, { languageOptions });
      sourceCode.applyLanguageOptions?.(languageOptions);
      const comments = directivesOf(sourceCode, text, ({ start, end }) => [offsetAt(start), offsetAt(end ?? start)]);
      sourceCode.finalize?.();

      const traversal = new Traversal(sourceCode, language.nodeTypeKey, visitorKeys);
      const parsedFile: ParsedFile = {
        traversal,
        view: { sourceCode, languageOptions },
        locate: (node, loc) => locate(loc ?? sourceCode.getLoc(node!)),
      };
      return {
        ast: traversal.root,
        visitorKeys,
        nodeIdentifier: language.nodeTypeKey,
        getRange: (node) => sourceCode.getRange(node),
        codePathAnalyzer: traversal,
        comments,
        services: { [FILE]: parsedFile },
      };
    },
  };
  adaptedLanguages.add(adapted);
  return adapted;
}

/** None if the text is not in one of ESLint's languages. */
export function languageBridge(context: RuleContext): Bridge | undefined {
  const file = (context.sourceCode.parserServices as { [FILE]?: ParsedFile })[FILE];
  return (
    file && {
      fileContext: fileContextOf(context, file.view),
      locate: file.locate,
      listen: (key, listener) =>
        isEvent(key) ? listener : (node) => listener(...file.traversal.argumentsFor(node as object)),
    }
  );
}

/** The language has no list of its classes. Core asks by a node's type, so that is all that the language is shown. */
function selectorClassesOf(language: EslintLanguage): Language["selectorClasses"] {
  const testFor = (name: string) => (type: string) =>
    language.matchesSelectorClass?.(name, { [language.nodeTypeKey]: type }, []) ?? false;
  return new Proxy(
    {},
    {
      get: (_, name) => testFor(String(name)),
      getOwnPropertyDescriptor: (_, name) => ({ value: testFor(String(name)), configurable: true }),
    },
  );
}

function prepareOptions(language: EslintLanguage, { options }: ParseContext): LanguageOptions {
  const merged = mergeAll<LanguageOptions>([language.defaultLanguageOptions, options as LanguageOptions]);
  try {
    language.validateLanguageOptions?.(merged);
  } catch (error) {
    throw new ConfigError({ source: "The config", key: "languageOptions" }, messageOf(error));
  }
  return language.normalizeLanguageOptions?.(merged) ?? merged;
}

/** The language has read its own directives. They are spelt out again as the comments that core understands. */
function directivesOf(sourceCode: LanguageSourceCode, text: string, rangeOf: (loc: Location) => Range): Comment[] {
  const inline = sourceCode.applyInlineConfig?.() ?? { configs: [], problems: [] };
  const disables = sourceCode.getDisableDirectives?.() ?? { directives: [], problems: [] };
  const comments = [
    ...inline.configs.map(({ config, loc }) => ({
      value: `eslint ${JSON.stringify(config.rules)}`,
      range: rangeOf(loc),
    })),
    ...disables.directives.map(({ type, node, value = "", justification }) => ({
      value: `eslint-${type} ${value}${justification ? ` -- ${justification}` : ""}`,
      range: sourceCode.getRange(node),
    })),
    // Core finds the same fault in the comment's own text, and words it.
    ...[...inline.problems, ...disables.problems].map(({ loc }) => {
      const range = rangeOf(loc);
      return { value: text.slice(...range).replace(/^\W+|\s*(?:\*\/|-->)$/g, ""), range };
    }),
  ];
  return comments.sort((a, b) => a.range[0] - b.range[0]);
}
