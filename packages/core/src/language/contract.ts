import type { $ZodType } from "zod/v4/core";
import type { Project } from "../project/contract.js";
import type { Embedding, Region } from "../regions/contract.js";
import type { Range } from "../source/positions.js";
import type { SourceCode } from "../source/source-code.js";
import type { ScopeManager } from "./scope.js";

export interface Token {
  type: string;
  value: string;
  range: Range;
}

export interface Comment {
  type?: string;
  /** The text without the comment's delimiters. */
  value: string;
  range: Range;
}

export type VisitorKeys = Readonly<Record<string, readonly string[]>>;

/** The types that one language gives its rules. It exists at compile time only. */
export interface Syntax {
  /** Node types by name. */
  nodes: object;
  /** Any node. */
  node: object;
  root: object;
  token: Token;
  comment: Comment;
  scopeManager: ScopeManager;
  services: object;
  options: object;
  /** Listeners for the events of the code path analyzer, by name. */
  events: object;
}

export type Emit = (event: string, ...args: unknown[]) => void;

/** Runs only for files in which a rule listens to an event. An event's name is `on` and a capital: `onCodePathStart`. */
export interface CodePathAnalyzer<Node = object> {
  /** If true, it sees the whole tree before any listener runs. Its events come at the same points, with complete graphs. */
  runsAhead?: boolean;
  /** Called before the node's listeners. */
  enterNode(node: Node, emit: Emit): void;
  /** Called before the node's `:exit` listeners. */
  leaveNode(node: Node, emit: Emit): void;
  /** Called after the node's `:exit` listeners. */
  afterNode?(node: Node, emit: Emit): void;
}

export interface ParseContext<Options = object> {
  /** Absolute. For a region it is a virtual path below its host: `/app/host.ts/0.graphql`. */
  filePath: string;
  /** The `languageOptions` keys that the language declares, validated. */
  options: Options;
  project: Project;
  /** False when comments must not configure anything (`--no-inline-config`). */
  inlineConfig: boolean;
  /** Set when the text is a region of another file. */
  embedding?: Embedding;
}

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
  /** Its `language` names the language in results, in place of the name that the config uses. */
  metadata?: { language: string };
}

/** What must be known of a language before its code is loaded. */
export interface LanguageManifest<Options = object> {
  /** Globs that it takes by default. Where two languages take a file, the later one wins. */
  files?: string[];
  /** A zod object of the `languageOptions` keys that it reads. */
  options?: $ZodType<Options>;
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
  /** False if a glance at the text shows that it has no regions. It spares parsing a file only for those. */
  mayEmbed?(text: string, options: Options): boolean;
  /** Whether third-party rules find `loc`, `ast.tokens` and the like on its trees. `RuleTester` then adds them too. */
  hasEslintView?: boolean;
  /** What ends a line, without capturing groups. Default: CRLF, CR or LF. */
  lineBreak?: RegExp;
  /** Selector classes such as `:function`, each as a test of a node's type. */
  selectorClasses?: Readonly<Record<string, (type: string) => boolean>>;
  /** The ways to write a comment on a line of its own. An editor that adds a directive takes the first that works. */
  commentSyntax?: readonly { open: string; close?: string }[];
  /** Whether a comment may hold the directive with this label (`eslint-disable`, …). Default: all may. */
  allowsDirective?(comment: S["comment"], label: string): boolean;
  /** For a rule name in a directive that no plugin has: the rules that may stand in for it. The first known one does. */
  standInsFor?(ruleId: string): readonly string[];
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
  /** True if the language has `embedded`. */
  embeds?: boolean;
  load(): Promise<AnyLanguage>;
}

export function defineLanguage<Options = object, S extends Syntax = Syntax>(
  language: Language<Options, S>,
): Language<Options, S> {
  return language;
}
