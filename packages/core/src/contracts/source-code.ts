import type { Tracer } from "./analyzer.js";
import type { Location, Position, Range } from "./positions.js";
import type { Syntax, VisitorKeys } from "./syntax.js";
import type { Tokens } from "./tokens.js";

export type ScopeOf<S extends Syntax> = S["scopeManager"]["scopes"][number];

/** One parsed text, as rules see it. Lines, tokens and scopes are each computed on first use. */
export interface SourceCode<S extends Syntax = Syntax> extends Tokens<S> {
  /** Without a byte-order mark. */
  readonly text: string;
  readonly hasBOM: boolean;
  readonly ast: S["root"];
  readonly visitorKeys: VisitorKeys;
  readonly parserServices: S["services"];
  readonly lines: string[];
  readonly lineStartIndices: readonly number[];
  /** The file's first line end, for fixes that add a line. */
  readonly lineEnd: string;
  /** Throws where scope analysis is off. */
  readonly scopeManager: S["scopeManager"];

  getLines(): string[];
  getText(node?: object | null, before?: number, after?: number): string;
  /** Of a node, a token or a comment. */
  getRange(node: object): Range;
  getLoc(node: object): Location;
  /** The line that an offset is on. It is cheaper than `getLoc`. */
  getLineFromIndex(offset: number): number;
  /** The line to name in a message: where the node starts in the real file, even if the text is a region of it. */
  getLineInFile(node: object): number;
  getLocFromIndex(offset: number): Position;
  getIndexFromLoc(position: Position): number;

  getNodeType(node: S["node"]): string;
  /** All nodes of one type, in the order of the traversal. */
  getNodesOfType<Type extends string>(
    type: Type,
  ): readonly (Type extends keyof S["nodes"] ? S["nodes"][Type] : S["node"])[];
  getChildren(node: S["node"]): S["node"][];
  /** From the root down to the node's parent. */
  getAncestors(node: S["node"]): S["node"][];
  /** The innermost node that contains an offset. */
  getNodeByRangeIndex(offset: number): S["node"] | null;

  /** The innermost scope around a node, or the one that it opens. For the root, the outermost. */
  getScope(node: S["node"]): ScopeOf<S>;
  getDeclaredVariables(node: S["node"]): ReturnType<S["scopeManager"]["getDeclaredVariables"]>;
  /** Marks the variable that `name` means at a node. Returns whether there is one. */
  markVariableAsUsed(name: string, node?: S["node"]): boolean;

  /** What `compute` gives for this text, computed once. Unlike a `WeakMap`, it lets the tree die young. */
  memo<T>(compute: (sourceCode: this) => T): T;
  /**
   * Runs the language's default code path analyzer over one node that starts a code path, such as a function. It costs
   * less than listening to the events of a whole file. Nothing happens where the analysis is off.
   */
  traceCodePath(root: S["node"], tracer: Tracer<S["node"]>): void;
}
