import { NONE, type TokenTable } from "./token-table.js";

/** An anchor for tokens that go with their line, wherever that line stands. */
export const OWN_LINE = -2;

const CLAIM_SIZE = 4;

/**
 * What the nodes of a file ask of its tokens. A claim puts a run of tokens some columns to the right of an earlier
 * token, their anchor, or of the left margin (`NONE`). Outer nodes speak first, and a later claim on a token replaces
 * an earlier one. Claims are only written down, so one that covers the whole file costs as little as any other.
 */
export class Plan {
  /** How many characters make one level. */
  readonly levelWidth: number;
  readonly #tokens: TokenTable;
  readonly #claims: number[] = [];
  readonly #finalClaims = new Map<number, number>();

  constructor(tokens: TokenTable, levelWidth: number) {
    this.#tokens = tokens;
    this.levelWidth = levelWidth;
  }

  /** Tokens up to the anchor are left as they are. */
  shiftAll(first: number, last: number, anchor: number, columns: number): void {
    if (first <= anchor) first = anchor + 1;
    if (first <= last) this.#claims.push(first, last, anchor, columns);
  }

  /** Indents the tokens that are below the anchor's line. Those on its line stand level with it. */
  hangAll(first: number, last: number, anchor: number, levels: number): void {
    const below = levels === 0 || anchor === NONE ? first : anchor === OWN_LINE ? last + 1 : this.#tokens.below(anchor);
    this.shiftAll(first, Math.min(last, below - 1), anchor, 0);
    this.shiftAll(Math.max(first, below), last, anchor, levels * this.levelWidth);
  }

  hang(token: number, anchor: number, levels: number): void {
    this.hangAll(token, token, anchor, levels);
  }

  /** Puts a token in the column of an earlier token. */
  align(token: number, model: number): void {
    const tokens = this.#tokens;
    const leader = tokens.leader(model);
    this.shiftAll(token, token, leader, Math.max(tokens.column(model) - tokens.column(leader), 0));
  }

  /** Puts a token at the level of the anchor, whatever is claimed later. */
  pin(token: number, anchor: number): void {
    if (!this.#finalClaims.has(token)) this.#finalClaims.set(token, anchor);
  }

  /** Lets those of the tokens that open a line stand anywhere. What hangs from them follows them. */
  release(first: number, last = first): void {
    for (let token = first; token <= last; token++) {
      if (this.#tokens.leader(token) === token) this.hang(token, OWN_LINE, 0);
    }
  }

  /** Closes the plan. The result gives the indentation that a token would have if it opened a line. */
  finish(character: string): (token: number) => string {
    const tokens = this.#tokens;
    const claims = this.#claims;
    const winners = this.#settle();
    const known = new Array<string | undefined>(tokens.count);
    // Lines are asked for from the top down, so the way up through the anchors soon meets a known one.
    return (start) => {
      let columns = 0;
      let base = known[start];
      for (let token = start; base === undefined;) {
        const claim = winners[token]!;
        const anchor = claim === NONE ? NONE : claims[claim + 2]!;
        const next = anchor === OWN_LINE ? tokens.leader(token) : anchor;
        if (claim !== NONE) columns += claims[claim + 3]!;
        base = next === NONE ? "" : next === token ? tokens.indentation(token) : known[next];
        token = next;
      }
      return (known[start] = columns === 0 ? base : base + character.repeat(columns));
    };
  }

  /** Finds the last claim on each token. It jumps over the tokens that are settled, so each is written once. */
  #settle(): Int32Array {
    const { count } = this.#tokens;
    const claims = this.#claims;
    const winners = new Int32Array(count).fill(NONE);
    /** 0 for a token that is open, or else a later token up to which all are settled. */
    const jumps = new Int32Array(count + 1);

    for (const [token, anchor] of this.#finalClaims) this.hang(token, anchor, 0);
    for (let at = claims.length - CLAIM_SIZE; at >= 0; at -= CLAIM_SIZE) {
      const end = Math.min(claims[at + 1]! + 1, count);
      for (let token = claims[at]!; token < end;) {
        const jump = jumps[token]!;
        if (jump === 0) winners[token] = at;
        if (jump < end) jumps[token] = end;
        token = jump === 0 ? token + 1 : jump;
      }
    }
    return winners;
  }
}
