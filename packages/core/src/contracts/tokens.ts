import type { Syntax } from "./syntax.js";

export type Filter<T> = (token: T) => boolean;
export type Item<S extends Syntax> = S["token"] | S["comment"];
/** Comments are found only by a query that asks for them. */
export type Found<S extends Syntax, C extends boolean> = C extends true ? Item<S> : S["token"];

/** A number is `skip` for methods that find one token and `count` for those that find many. */
export type Query<S extends Syntax, C extends boolean = boolean> =
  | number
  | Filter<S["token"]>
  | { includeComments?: C; filter?: Filter<Found<S, NoInfer<C>>>; skip?: number; count?: number };

/** The token and comment methods of `SourceCode`. Wherever one takes a node, it takes a token or a comment too. */
export interface Tokens<S extends Syntax> {
  readonly tokens: S["token"][];
  readonly tokensAndComments: Item<S>[];
  getAllComments(): S["comment"][];
  getTokenByRangeStart<C extends boolean = false>(offset: number, query?: { includeComments?: C }): Found<S, C> | null;
  getFirstToken<C extends boolean = false>(node: object, query?: Query<S, C>): Found<S, C> | null;
  getLastToken<C extends boolean = false>(node: object, query?: Query<S, C>): Found<S, C> | null;
  getTokenBefore<C extends boolean = false>(node: object, query?: Query<S, C>): Found<S, C> | null;
  getTokenAfter<C extends boolean = false>(node: object, query?: Query<S, C>): Found<S, C> | null;
  getFirstTokenBetween<C extends boolean = false>(left: object, right: object, query?: Query<S, C>): Found<S, C> | null;
  getLastTokenBetween<C extends boolean = false>(left: object, right: object, query?: Query<S, C>): Found<S, C> | null;
  getFirstTokens<C extends boolean = false>(node: object, query?: Query<S, C>): Found<S, C>[];
  getLastTokens<C extends boolean = false>(node: object, query?: Query<S, C>): Found<S, C>[];
  getTokensBefore<C extends boolean = false>(node: object, query?: Query<S, C>): Found<S, C>[];
  getTokensAfter<C extends boolean = false>(node: object, query?: Query<S, C>): Found<S, C>[];
  getFirstTokensBetween<C extends boolean = false>(left: object, right: object, query?: Query<S, C>): Found<S, C>[];
  getLastTokensBetween<C extends boolean = false>(left: object, right: object, query?: Query<S, C>): Found<S, C>[];
  /** Numbers ask for that many more tokens before and after the node. */
  getTokens<C extends boolean = false>(node: object, query?: Query<S, C>, after?: number): Found<S, C>[];
  /** A number asks for that many more tokens on each side. */
  getTokensBetween<C extends boolean = false>(left: object, right: object, query?: Query<S, C>): Found<S, C>[];
  getCommentsInside(node: object): S["comment"][];
  /** The comments between the node and the token before it. */
  getCommentsBefore(node: object): S["comment"][];
  /** The comments between the node and the token after it. */
  getCommentsAfter(node: object): S["comment"][];
  commentsExistBetween(left: object, right: object): boolean;
  /** Whether anything but tokens and comments lies between the two, in either order. */
  isSpaceBetween(first: object, second: object): boolean;
}
