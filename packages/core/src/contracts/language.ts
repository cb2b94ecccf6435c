import type { $ZodType } from "zod/v4/core";
import type { CodePathAnalyzer } from "./analyzer.js";
import type { AnyLinker, LazyLinker } from "./linker.js";
import type { ParseContext } from "./parse-context.js";
import type { Range } from "./positions.js";
import type { Reads } from "./project.js";
import type { Region } from "./region.js";
import type { SourceCode } from "./source-code.js";
import type { Syntax, VisitorKeys } from "./syntax.js";

export interface ParseResult<S extends Syntax = Syntax> {
  /** The parser's own tree. Core adds `parent` to its nodes and changes nothing else. */
  ast: S["root"];
  /** Reuse one object for all files: what core derives from it is cached by its identity. */
  visitorKeys: VisitorKeys;
  /** The key that holds a node's type, or a function that gives it. Default: `"type"`. */
  nodeIdentifier?: string | { identify(node: S["node"]): string }["identify"];
  /** The type under which listeners see the root. Default: the type of `ast`. */
  rootNode?: string;
  /** Default: `node.range`. */
  getRange?(node: S["node"]): Range;
  /** Read on first use, so a getter makes a custom one lazy. */
  scopeManager?: "off" | "default" | S["scopeManager"];
  codePathAnalyzer?: "off" | "default" | CodePathAnalyzer<S["node"]>;
  /** In source order. */
  comments?: S["comment"][];
  /** In source order, without comments. Called on first use, after `parent` is linked. */
  tokens?(): S["token"][];
  /** Rules see this as `sourceCode.parserServices`. */
  services?: S["services"];
  /** True if its problems rest on a guess, which makes them warnings. It is read after the rules have run. */
  onlyWarn?: boolean;
  /** Its `language` names the language in results, in place of the name that the config uses. */
  metadata?: { language: string };
}

/** All that a host needs to know of a language. A lazy language states it before its code is loaded. */
export interface LanguageManifest<Options = object> {
  /** Globs that it takes by default. Where two languages take a file, the later one wins. */
  files?: string[];
  /**
   * The language is on only where a config names it: by `language`, or by a rule that lists it and no language that is
   * always on. A later language of the same name replaces it. So adding it changes nothing for a config that exists.
   */
  optIn?: boolean;
  /** A zod object of the `languageOptions` keys that it reads. */
  options?: $ZodType<Options>;
  /** What ends a line, without capturing groups. Default: CRLF, CR or LF. */
  lineBreak?: RegExp;
  /** The ways to write a comment on a line of its own. An editor that adds a directive takes the first that works. */
  commentSyntax?: readonly { open: string; close?: string }[];
  /** The encoding that a file names in its own first bytes, as a page does in `<meta charset>`. */
  declaredEncoding?(bytes: Uint8Array): string | undefined;
  /** How long a byte takes to lint, where JavaScript takes 1, the default. It decides how many threads a run starts. */
  byteCost?: number;
  /** Editors' names for the language, each with the extension that an unsaved text of that kind gets. */
  editorIds?: Readonly<Record<string, string>>;
  /** What its parser and services read through `Project`. Default: `"regions"`. */
  reads?: Reads;
  /** Which names its files offer, which files and names they use, and how those are found. */
  links?: AnyLinker | LazyLinker;
}

export interface Language<Options = object, S extends Syntax = Syntax> extends LanguageManifest<Options> {
  /** Throws a `ParseError` for text that is not valid, or several in an `AggregateError`. */
  parse(text: string, context: ParseContext<Options>): ParseResult<S>;
  /** What `"default"` means in this language. Each is called on first use, and the second again for `traceCodePath`. */
  analyzers?: {
    scopeManager?(sourceCode: SourceCode<S>, context: ParseContext<Options>): S["scopeManager"];
    codePathAnalyzer?(sourceCode: SourceCode<S>, context: ParseContext<Options>): CodePathAnalyzer<S["node"]>;
  };
  /** The parts of a file that are in other languages, in source order. */
  embedded?(sourceCode: SourceCode<S>, context: ParseContext<Options>): Region[];
  /**
   * False if a glance at the text shows that it has no regions. It spares parsing a file only for those. Regions with
   * an extension for which `isWanted` is false need not count.
   */
  mayEmbed?(text: string, options: Options, isWanted?: (extension: string) => boolean): boolean;
  /** Under `skipGenerated`: whether a file is to be left alone, for a reason that only this language can see. */
  isGenerated?(text: string, context: ParseContext<Options>): boolean;
  /** Whether third-party rules find `loc`, `ast.tokens` and the like on its trees. `RuleTester` then adds them too. */
  hasEslintView?: boolean;
  /** Selector classes such as `:function`, each as a test of a node's type. */
  selectorClasses?: Readonly<Record<string, (type: string) => boolean>>;
  /** Whether a comment may hold the directive with this label (`eslint-disable`, …). Default: all may. */
  allowsDirective?(comment: S["comment"], label: string): boolean;
  /** For a rule name in a directive that no plugin has: the rules that stand in for it, if they are known. */
  standInsFor?(ruleId: string): readonly string[];
  /** The first word of a comment that holds a directive of the language's own, for the warning that it is ignored. */
  directiveLabel?(comment: S["comment"]): string | undefined;
  /** What is wrong with a comment that holds a directive of the language's own. It is reported as an error. */
  directiveMistake?(comment: S["comment"]): string | undefined;
  /** Keys of nodes, tokens and comments that only some of its parsers set. `RuleTester` fails a rule that reads one. */
  privateKeys?: readonly string[];
  /** Keys in which the nodes' own methods keep state. To `RuleTester`, a change there is no change to the tree. */
  scratchKeys?: readonly string[];
  /** Visitor keys whose nodes may stand outside the node that holds them. `checkLanguage` allows that for these alone. */
  outlyingKeys?: readonly string[];
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a language both takes and gives its own types
export type AnyLanguage = Language<any, any>;

/** A language whose code is imported when the first of its files turns up. */
export interface LazyLanguage extends LanguageManifest {
  /** Whether the language has `embedded`. It is only a short cut: without it, the code is loaded to find out. */
  embeds?: boolean;
  load(): Promise<AnyLanguage>;
}

export function defineLanguage<Options = object, S extends Syntax = Syntax>(
  language: Language<Options, S>,
): Language<Options, S> {
  return language;
}
