import type { CodePathAnalyzer, Tracer } from "../contracts/analyzer.js";
import type { Language, ParseResult } from "../contracts/language.js";
import type { ParseContext } from "../contracts/parse-context.js";
import type { Location, Position, Range } from "../contracts/positions.js";
import type { Scope } from "../contracts/scope.js";
import type { ScopeOf, SourceCode } from "../contracts/source-code.js";
import type { Syntax, VisitorKeys } from "../contracts/syntax.js";
import { LineMap } from "./line-map.js";
import { NodeFinder } from "./node-finder.js";
import { runAhead } from "./run-ahead.js";
import { TokenStore } from "./token-store.js";
import { trace } from "./trace.js";
import { parentOf, Tree } from "./tree.js";

const LINE_END = /\r\n?|\n/;

export interface SourceInit<S extends Syntax> {
  text: string;
  /** For a region, the text of the file that it is in. */
  fileText?: string;
  hasBOM: boolean;
  parsed: ParseResult<S>;
  language: Language<object, S>;
  languageName: string;
  context: ParseContext;
  /** Scope analysis counts as parsing, whichever rule is the first to ask for it. */
  stopwatch?: { parse<T>(analyze: () => T): T } | undefined;
}

/** The `SourceCode` that rules get, with the walk and the line map that core itself needs. */
export class Source<S extends Syntax = Syntax> extends TokenStore<S> implements SourceCode<S> {
  readonly text: string;
  readonly hasBOM: boolean;
  readonly ast: S["root"];
  readonly visitorKeys: VisitorKeys;
  readonly parserServices: S["services"];
  readonly tree: Tree;
  readonly lineMap: LineMap;
  /** The node whose listeners are being called. */
  visiting: object | undefined;
  readonly #init: SourceInit<S>;
  readonly #getNodeRange: ((node: object) => Range) | undefined;
  readonly #scopes = new Map<object, ScopeOf<S>>();
  readonly #memos = new Map<unknown, unknown>();
  #lineEnd: string | undefined;
  #finder: NodeFinder | undefined;
  #scopeManager: S["scopeManager"] | null | undefined;

  constructor(init: SourceInit<S>) {
    const { text, parsed } = init;
    super(parsed);
    this.text = text;
    this.hasBOM = init.hasBOM;
    this.ast = parsed.ast;
    this.visitorKeys = parsed.visitorKeys;
    this.parserServices = parsed.services ?? {};
    this.tree = new Tree(parsed);
    this.lineMap = new LineMap(text, init.language.lineBreak);
    this.#init = init;
    this.#getNodeRange = parsed.getRange?.bind(parsed);
  }

  get lines(): string[] {
    return this.lineMap.lines;
  }

  get lineStartIndices(): readonly number[] {
    return this.lineMap.starts;
  }

  get lineEnd(): string {
    return (this.#lineEnd ??= LINE_END.exec(this.text)?.[0] ?? LINE_END.exec(this.#init.fileText ?? "")?.[0] ?? "\n");
  }

  getLines(): string[] {
    return this.lines;
  }

  getText(node?: object | null, before = 0, after = 0): string {
    if (!node) return this.text;
    const [start, end] = this.getRange(node);
    return this.text.slice(Math.max(start - before, 0), end + after);
  }

  getRange(node: object): Range {
    const isNode = this.#getNodeRange !== undefined && ("parent" in node || !("range" in node));
    return isNode ? this.#getNodeRange!(node) : (node as { range: Range }).range;
  }

  getLoc(node: object): Location {
    const [start, end] = this.getRange(node);
    return { start: this.lineMap.positionAt(start), end: this.lineMap.positionAt(end) };
  }

  getLineFromIndex(offset: number): number {
    return this.lineMap.lineAt(offset);
  }

  getLineInFile(node: object): number {
    const [start] = this.getRange(node);
    return this.#init.context.embedding?.lineInFile(start) ?? this.lineMap.lineAt(start);
  }

  getLocFromIndex(offset: number): Position {
    if (!(offset >= 0 && offset <= this.text.length)) {
      throw new RangeError(`Offset ${offset} is outside the text, whose length is ${this.text.length}.`);
    }
    return this.lineMap.positionAt(offset);
  }

  getIndexFromLoc(position: Position): number {
    const offset = this.lineMap.offsetAt(position);
    const { line, column } = this.lineMap.positionAt(offset);
    if (line !== position.line || column !== position.column) {
      throw new RangeError(`The text has no column ${position.column} on line ${position.line}.`);
    }
    return offset;
  }

  getNodeType(node: S["node"]): string {
    return this.tree.typeOf(node);
  }

  getNodesOfType<Type extends string>(
    type: Type,
  ): readonly (Type extends keyof S["nodes"] ? S["nodes"][Type] : S["node"])[] {
    return this.tree.nodesOfType(type) as never[];
  }

  getChildren(node: S["node"]): S["node"][] {
    return this.tree.childrenOf(node);
  }

  getAncestors(node: S["node"]): S["node"][] {
    requireNode(node, "getAncestors");
    const ancestors: S["node"][] = [];
    for (let parent = parentOf(node); parent; parent = parentOf(parent)) ancestors.push(parent);
    return ancestors.reverse();
  }

  getNodeByRangeIndex(offset: number): S["node"] | null {
    return (this.#finder ??= new NodeFinder(this.tree, (node) => this.getRange(node))).innermostAt(offset);
  }

  get scopeManager(): S["scopeManager"] {
    const { parsed, language, languageName, context, stopwatch } = this.#init;
    if (this.#scopeManager === undefined) {
      const analyze = (): S["scopeManager"] | null =>
        chooseAnalyzer(parsed.scopeManager, () => language.analyzers?.scopeManager?.(this, context));
      this.#scopeManager = stopwatch ? stopwatch.parse(analyze) : analyze();
    }
    if (!this.#scopeManager) throw new Error(`It asks for scopes, which are off in the language "${languageName}".`);
    return this.#scopeManager;
  }

  getScope(node: S["node"]): ScopeOf<S> {
    requireNode(node, "getScope");
    const { scopeManager } = this;
    const isInner = node !== this.ast;
    const passed: object[] = [];
    let scope: ScopeOf<S> | null | undefined;
    for (let current: object | null = node; current && !scope; current = parentOf(current)) {
      // The root's cached scope is its outermost, while what it contains is in its innermost.
      if (current === this.ast) {
        scope = scopeManager.acquire(current, isInner);
      } else {
        scope = this.#scopes.get(current) ?? scopeManager.acquire(current, true);
        passed.push(current);
      }
    }
    scope ??= scopeManager.scopes[0]!;
    for (const current of passed) this.#scopes.set(current, scope);
    return scope;
  }

  getDeclaredVariables(node: S["node"]): ReturnType<S["scopeManager"]["getDeclaredVariables"]> {
    return this.scopeManager.getDeclaredVariables(node) as ReturnType<S["scopeManager"]["getDeclaredVariables"]>;
  }

  markVariableAsUsed(name: string, node: S["node"] = this.ast): boolean {
    const start = node === this.ast ? this.scopeManager.acquire(node, true) : undefined;
    for (let scope: Scope | null = start ?? this.getScope(node); scope; scope = scope.upper) {
      const variable = scope.set.get(name);
      if (!variable) continue;
      variable.eslintUsed = true;
      return true;
    }
    return false;
  }

  memo<T>(compute: (sourceCode: this) => T): T {
    if (!this.#memos.has(compute)) this.#memos.set(compute, compute(this));
    return this.#memos.get(compute) as T;
  }

  traceCodePath(root: S["node"], tracer: Tracer<S["node"]>): void {
    const { parsed, language, context } = this.#init;
    const analyzer =
      parsed.codePathAnalyzer === "off" ? undefined : language.analyzers?.codePathAnalyzer?.(this, context);
    if (analyzer) trace(analyzer, this.tree, root, tracer);
  }

  createCodePathAnalyzer(): CodePathAnalyzer | null {
    const { parsed, language, context } = this.#init;
    const analyzer = chooseAnalyzer(parsed.codePathAnalyzer, () =>
      language.analyzers?.codePathAnalyzer?.(this, context),
    );
    return analyzer?.runsAhead ? runAhead(analyzer, this.tree) : analyzer;
  }
}

function chooseAnalyzer<T extends object>(
  choice: "off" | "default" | T | undefined,
  createDefault: () => T | undefined,
): T | null {
  if (choice === "off") return null;
  return choice === undefined || choice === "default" ? (createDefault() ?? null) : choice;
}

function requireNode(node: unknown, method: string): void {
  if (!node) throw new TypeError(`sourceCode.${method}() needs a node.`);
}
