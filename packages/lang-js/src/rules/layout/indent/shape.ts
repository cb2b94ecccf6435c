/** The terms in which `shapes.ts` describes how each type of node is indented. */
import type { Node, NodeMap } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import type { ListStyle, Style } from "./options.js";
import type { TokenTable } from "./token-table.js";

/** The file that is being laid out. */
export interface File {
  sourceCode: SourceCode;
  style: Style;
  tokens: TokenTable;
}

/** A number of levels, or a function that picks it from the options. `undefined` means that the entry does not apply. */
export type Depth<N, Value> = Value | ((style: Style, node: N, file: File) => Value | undefined);

/**
 * A token that others are indented from.
 *
 * - `start`: the first token of the node.
 * - `joint`: the token that introduces a part, such as `=`, `?`, `.`, `else` or the `)` of `if (a)`.
 * - `previous`: the token before the joint.
 * - `chain`: `previous` if the part is on the line of that token, and `start` if it is not.
 */
export type Landmark = "start" | "joint" | "previous" | "chain";

/**
 * Where a token goes. One that is `free`, or whose depth is `"off"`, may stand anywhere if it opens a line.
 * `punctuatorBy` takes the place of `by` if the token is a punctuator.
 */
export type Placement<N = Node> =
  "free" | { from: Landmark; by: Depth<N, number | "off">; free?: true; punctuatorBy?: Depth<N, number> };

/** A part that carries its node on, and may do so on a new line: the `b` of `a = b`, `a.b` or `if (a) b`. */
export interface Continuation<N = Node> {
  /** The entry applies only after this joint. */
  after?: string;
  joint?: Placement<N>;
  part?: Placement<N>;
  /** The part stays level with the earlier one in this field if it starts on the line where that one ends. */
  adjoins?: string;
  /** What each placement covers, if not all up to the end of the part: one token, or the rest of the node. */
  extent?: "first" | "rest";
}

/** A run of children that are indented alike. */
export interface List<N = Node> {
  /**
   * A pair of brackets, the `<` and `>` of a JSX tag, or the two tags of an element. A `keyword` has no closer: the
   * list runs to the end of the node.
   */
  within: "(" | "[" | "{" | "tag" | "element" | "keyword";
  /** The field that holds the items. It tells the list's brackets from others, as in `(a)(b)`. */
  items?: keyof N;
  by: Depth<N, ListStyle>;
  /** What the opener stands level with, if that is not the start of the node. */
  under?: "parent" | "previous";
  /** Where there is more than one line of items, even one on the opener's line counts as indented. */
  stacked?: true;
}

/** What no entry places stays level with the start of the node, or goes one level into the brackets around it. */
export interface Shape<N = Node> {
  list?: List<N>;
  /** By the field that holds the part, or a list that starts with it. */
  parts?: Partial<Record<keyof N, Continuation<N>>>;
  /** Whether the node is written as a row of a table, as `a ? b :` can be. The parts of a row are not indented. */
  isRow?: (style: Style, node: N, file: File) => boolean;
  /** A `;` that ends the node. The token before it is its joint. */
  semicolon?: Placement<N>;
  /** A `?.` as the joint, and the bracket after it as the part. */
  optionalBracket?: Continuation<N>;
  /** The comments that follow the node continue it, by this many levels. */
  trailingComments?: Depth<N, number>;
  /** How far square brackets indent a key, if not by one level. */
  computedKey?: Depth<N, number | "off">;
}

export type Shapes = { [Type in keyof NodeMap]?: Shape<NodeMap[Type]> };
