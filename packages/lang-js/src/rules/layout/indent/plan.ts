import { NONE, type TokenTable } from "./token-table.js";

const CLAIM_SIZE = 4;

/** For each token, the earlier one that it hangs from, and by how many levels. `NONE` is the left margin. */
export interface Hangings {
  anchors: Int32Array;
  levels: Int32Array;
}

/**
 * What the nodes of a file ask of its tokens. Outer nodes speak first, and a later claim on a token replaces an
 * earlier one. Claims are only written down, so one that covers the whole file costs as little as any other.
 */
export class Plan {
  /** Tokens that open a line and may stand anywhere. What hangs from them follows them. */
  readonly released = new Set<number>();
  /** Tokens that open a line and stand in the column of another. */
  readonly aligned = new Map<number, number>();
  /** Anchors whose levels count even for tokens on their own line. */
  readonly insistent = new Set<number>();
  /** The `(` of parameters and arguments, which their list lays out. All others indent what they hold. */
  readonly listParentheses = new Set<number>();
  readonly #tokens: TokenTable;
  readonly #claims: number[] = [];
  readonly #finalClaims = new Map<number, number>();

  constructor(tokens: TokenTable) {
    this.#tokens = tokens;
  }

  /** Levels do not count for a token on the anchor's line. Tokens up to the anchor are left as they are. */
  hangAll(first: number, last: number, anchor: number, levels: number): void {
    if (first <= anchor) first = anchor + 1;
    if (first <= last) this.#claims.push(first, last, anchor, levels);
  }

  hang(token: number, anchor: number, levels: number): void {
    this.hangAll(token, token, anchor, levels);
  }

  /** Indents what lies between a pair of brackets, and puts the closer under the opener. */
  enclose(open: number, close: number, levels: number): void {
    this.hangAll(open + 1, close - 1, open, levels);
    this.hang(close, open, 0);
  }

  /** Puts a token at the level of the anchor, whatever is claimed later. */
  pin(token: number, anchor: number): void {
    if (!this.#finalClaims.has(token)) this.#finalClaims.set(token, anchor);
  }

  release(token: number): void {
    if (this.#tokens.leader(token) === token) this.released.add(token);
  }

  /** Goes through the claims from the last, and jumps over the tokens that are settled: each is written once. */
  settle(): Hangings {
    const { count } = this.#tokens;
    const claims = this.#claims;
    const anchors = new Int32Array(count).fill(NONE);
    const levels = new Int32Array(count);
    /** 0 for a token that is open, or else a later token up to which all are settled. */
    const jumps = new Int32Array(count + 1);

    for (const [token, anchor] of this.#finalClaims) this.hang(token, anchor, 0);
    for (let at = claims.length - CLAIM_SIZE; at >= 0; at -= CLAIM_SIZE) {
      const end = Math.min(claims[at + 1]! + 1, count);
      for (let token = claims[at]!; token < end;) {
        const jump = jumps[token]!;
        if (jump === 0) {
          anchors[token] = claims[at + 2]!;
          levels[token] = claims[at + 3]!;
        }
        if (jump < end) jumps[token] = end;
        token = jump === 0 ? token + 1 : jump;
      }
    }
    return { anchors, levels };
  }
}
