import type { Range } from "../contracts/positions.js";

export interface Ranged {
  range: Range;
}

/** One entry of the table stands for 2 ** this many characters. */
const BLOCK_BITS = 3;

/**
 * Finds tokens by offset in constant time. Rules about layout ask several times for each token, and a binary search
 * would be a tenth of their run.
 */
export class TokenIndex<T extends Ranged> {
  readonly items: T[];
  readonly #starts: Int32Array;
  /** For each block of the text, the first item that starts in it or after it. */
  readonly #firstInBlock: Int32Array;

  constructor(items: T[]) {
    this.items = items;
    this.#starts = new Int32Array(items.length);
    this.#firstInBlock = new Int32Array(((items.at(-1)?.range[0] ?? 0) >> BLOCK_BITS) + 1);
    for (let index = 0, block = 0; index < items.length; index++) {
      const start = (this.#starts[index] = items[index]!.range[0]);
      while (block <= start >> BLOCK_BITS) this.#firstInBlock[block++] = index;
    }
  }

  firstStartingFrom(offset: number): number {
    const starts = this.#starts;
    let index = offset < 0 ? 0 : (this.#firstInBlock[offset >> BLOCK_BITS] ?? starts.length);
    while (index < starts.length && starts[index]! < offset) index++;
    return index;
  }

  firstEndingAfter(offset: number): number {
    let index = this.firstStartingFrom(offset + 1);
    while (index > 0 && this.items[index - 1]!.range[1] > offset) index--;
    return index;
  }

  /** Those that lie wholly in the range. */
  within([start, end]: Range): T[] {
    return this.items.slice(this.firstStartingFrom(start), this.firstEndingAfter(end));
  }
}
