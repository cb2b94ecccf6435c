import type { ParseResult } from "../contracts/language.js";
import type { Range } from "../contracts/positions.js";
import type { Syntax } from "../contracts/syntax.js";
import type { Filter, Found, Item, Query, Tokens } from "../contracts/tokens.js";
import { type Ranged, TokenIndex } from "./token-index.js";

const FORWARD = 1;
const BACKWARD = -1;
type Direction = typeof FORWARD | typeof BACKWARD;

/** Answers token queries from the parser's lists. */
export abstract class TokenStore<S extends Syntax> implements Tokens<S> {
  abstract readonly text: string;
  readonly #parsed: ParseResult<S>;
  #tokens: S["token"][] | undefined;
  #tokenIndex: TokenIndex<S["token"]> | undefined;
  #commentIndex: TokenIndex<S["comment"]> | undefined;
  #itemIndex: TokenIndex<Item<S>> | undefined;

  constructor(parsed: ParseResult<S>) {
    this.#parsed = parsed;
  }

  abstract getRange(node: object): Range;

  get tokens(): S["token"][] {
    return (this.#tokens ??= this.#parsed.tokens?.() ?? []);
  }

  get tokensAndComments(): Item<S>[] {
    return this.#indexedItems.items;
  }

  get #indexedTokens(): TokenIndex<S["token"]> {
    return (this.#tokenIndex ??= new TokenIndex(this.tokens));
  }

  get #indexedComments(): TokenIndex<S["comment"]> {
    return (this.#commentIndex ??= new TokenIndex(this.getAllComments()));
  }

  get #indexedItems(): TokenIndex<Item<S>> {
    return (this.#itemIndex ??= new TokenIndex(merge<Item<S>>(this.#indexedTokens, this.getAllComments())));
  }

  getAllComments(): S["comment"][] {
    return this.#parsed.comments ?? [];
  }

  getTokenByRangeStart<C extends boolean = false>(offset: number, query?: { includeComments?: C }): Found<S, C> | null {
    const indexed = this.#indexFor(query);
    const item = indexed.items[indexed.firstStartingFrom(offset)];
    return item?.range[0] === offset ? (item as Found<S, C>) : null;
  }

  getFirstToken<C extends boolean = false>(node: object, query?: Query<S, C>): Found<S, C> | null {
    return this.#one(this.getRange(node), FORWARD, query);
  }

  getLastToken<C extends boolean = false>(node: object, query?: Query<S, C>): Found<S, C> | null {
    return this.#one(this.getRange(node), BACKWARD, query);
  }

  getTokenBefore<C extends boolean = false>(node: object, query?: Query<S, C>): Found<S, C> | null {
    return this.#one(this.#before(node), BACKWARD, query);
  }

  getTokenAfter<C extends boolean = false>(node: object, query?: Query<S, C>): Found<S, C> | null {
    return this.#one(this.#after(node), FORWARD, query);
  }

  getFirstTokenBetween<C extends boolean = false>(
    left: object,
    right: object,
    query?: Query<S, C>,
  ): Found<S, C> | null {
    return this.#one(this.#between(left, right), FORWARD, query);
  }

  getLastTokenBetween<C extends boolean = false>(left: object, right: object, query?: Query<S, C>): Found<S, C> | null {
    return this.#one(this.#between(left, right), BACKWARD, query);
  }

  getFirstTokens<C extends boolean = false>(node: object, query?: Query<S, C>): Found<S, C>[] {
    return this.#many(this.getRange(node), FORWARD, query);
  }

  getLastTokens<C extends boolean = false>(node: object, query?: Query<S, C>): Found<S, C>[] {
    return this.#many(this.getRange(node), BACKWARD, query);
  }

  getTokensBefore<C extends boolean = false>(node: object, query?: Query<S, C>): Found<S, C>[] {
    return this.#many(this.#before(node), BACKWARD, query);
  }

  getTokensAfter<C extends boolean = false>(node: object, query?: Query<S, C>): Found<S, C>[] {
    return this.#many(this.#after(node), FORWARD, query);
  }

  getFirstTokensBetween<C extends boolean = false>(left: object, right: object, query?: Query<S, C>): Found<S, C>[] {
    return this.#many(this.#between(left, right), FORWARD, query);
  }

  getLastTokensBetween<C extends boolean = false>(left: object, right: object, query?: Query<S, C>): Found<S, C>[] {
    return this.#many(this.#between(left, right), BACKWARD, query);
  }

  getTokens<C extends boolean = false>(node: object, query?: Query<S, C>, after = 0): Found<S, C>[] {
    return this.#padded(this.getRange(node), query, after);
  }

  getTokensBetween<C extends boolean = false>(left: object, right: object, query?: Query<S, C>): Found<S, C>[] {
    return this.#padded(this.#between(left, right), query, typeof query === "number" ? query : 0);
  }

  getCommentsInside(node: object): S["comment"][] {
    return this.#indexedComments.within(this.getRange(node));
  }

  getCommentsBefore(node: object): S["comment"][] {
    const comments = this.getAllComments();
    let [edge] = this.getRange(node);
    const end = this.#indexedComments.firstEndingAfter(edge);
    let start = end;
    while (start > 0 && !this.#hasTokenIn([comments[start - 1]!.range[1], edge])) edge = comments[--start]!.range[0];
    return comments.slice(start, end);
  }

  getCommentsAfter(node: object): S["comment"][] {
    const comments = this.getAllComments();
    let [, edge] = this.getRange(node);
    const start = this.#indexedComments.firstStartingFrom(edge);
    let end = start;
    while (end < comments.length && !this.#hasTokenIn([edge, comments[end]!.range[0]]))
      edge = comments[end++]!.range[1];
    return comments.slice(start, end);
  }

  commentsExistBetween(left: object, right: object): boolean {
    const [start, end] = this.#between(left, right);
    return this.#indexedComments.firstStartingFrom(start) < this.#indexedComments.firstEndingAfter(end);
  }

  isSpaceBetween(first: object, second: object): boolean {
    const inOrder = this.getRange(first)[0] <= this.getRange(second)[0];
    const [start, end] = inOrder ? this.#between(first, second) : this.#between(second, first);
    if (start >= end) return false;
    const items = this.tokensAndComments;
    let edge = start;
    for (let index = this.#indexedItems.firstStartingFrom(start); edge < end; index++) {
      if (items[index]?.range[0] !== edge) return true;
      edge = items[index]!.range[1];
    }
    return false;
  }

  /** The text settles most cases, which spares tokenizing the file. */
  #hasTokenIn(gap: Range): boolean {
    const text = this.text.slice(gap[0], gap[1]);
    if (/\w/.test(text)) return true;
    return /\S/.test(text) && this.#one(gap, FORWARD, undefined) !== null;
  }

  #before(node: object): Range {
    return [0, this.getRange(node)[0]];
  }

  #after(node: object): Range {
    return [this.getRange(node)[1], this.text.length];
  }

  #between(left: object, right: object): Range {
    return [this.getRange(left)[1], this.getRange(right)[0]];
  }

  #indexFor<C extends boolean>(query: Query<S, C> | undefined): TokenIndex<Item<S>> {
    return typeof query === "object" && query?.includeComments ? this.#indexedItems : this.#indexedTokens;
  }

  #one<C extends boolean>(range: Range, direction: Direction, query: Query<S, C> | undefined): Found<S, C> | null {
    const indexed = this.#indexFor(query);
    const { items } = indexed;
    const filter = filterOf(query);
    let skip = amountOf(query, "skip") ?? 0;
    for (let index = startIndex(indexed, range, direction); liesIn(items[index], range); index += direction) {
      if ((!filter || filter(items[index]!)) && skip-- <= 0) return items[index] as Found<S, C>;
    }
    return null;
  }

  #many<C extends boolean>(range: Range, direction: Direction, query: Query<S, C> | undefined): Found<S, C>[] {
    const indexed = this.#indexFor(query);
    const { items } = indexed;
    const filter = filterOf(query);
    const count = amountOf(query, "count") ?? Infinity;
    const found: Found<S, C>[] = [];
    let index = startIndex(indexed, range, direction);
    for (; found.length < count && liesIn(items[index], range); index += direction) {
      if (!filter || filter(items[index]!)) found.push(items[index] as Found<S, C>);
    }
    return direction === FORWARD ? found : found.reverse();
  }

  #padded<C extends boolean>(range: Range, query: Query<S, C> | undefined, after: number): Found<S, C>[] {
    if (query && typeof query !== "number") return this.#many(range, FORWARD, query);
    const tokens = this.#indexedTokens;
    const start = Math.max(tokens.firstStartingFrom(range[0]) - (typeof query === "number" ? query : 0), 0);
    return tokens.items.slice(start, tokens.firstEndingAfter(range[1]) + after) as Found<S, C>[];
  }
}

function filterOf<S extends Syntax, C extends boolean>(query: Query<S, C> | undefined): Filter<Item<S>> | undefined {
  return (typeof query === "object" ? query?.filter : typeof query === "function" ? query : undefined) as
    Filter<Item<S>> | undefined;
}

function amountOf<S extends Syntax, C extends boolean>(
  query: Query<S, C> | undefined,
  key: "skip" | "count",
): number | undefined {
  return typeof query === "number" ? query : typeof query === "object" ? query?.[key] : undefined;
}

function startIndex(indexed: TokenIndex<Ranged>, range: Range, direction: Direction): number {
  return direction === FORWARD ? indexed.firstStartingFrom(range[0]) : indexed.firstEndingAfter(range[1]) - 1;
}

function liesIn(item: Ranged | undefined, range: Range): boolean {
  return item !== undefined && item.range[0] >= range[0] && item.range[1] <= range[1];
}

function merge<T extends Ranged>(indexed: TokenIndex<T>, comments: readonly T[]): T[] {
  const tokens = indexed.items;
  const items: T[] = [];
  let next = 0;
  for (const comment of comments) {
    for (const end = indexed.firstStartingFrom(comment.range[0] + 1); next < end; next++) items.push(tokens[next]!);
    items.push(comment);
  }
  return items.concat(tokens.slice(next));
}
