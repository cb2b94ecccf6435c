import type { Cursor } from "./cursor.js";
import type { Place } from "./segment.js";

/** Branches of which at most one runs. */
export class Fork {
  readonly #cursor: Cursor;
  readonly #origin: readonly Place[];
  readonly #ends: Place[] = [];
  #isInBranch = false;

  /** @internal */
  constructor(cursor: Cursor) {
    this.#cursor = cursor;
    this.#origin = [cursor.here];
  }

  /** Ends the branch before, if any, and starts the next. By default it comes from where the fork was made. */
  branch(from = this.#origin): this {
    if (this.#isInBranch) this.#ends.push(this.#cursor.here);
    this.#isInBranch = true;
    this.#cursor.follow(from);
    return this;
  }

  /** Ends the last branch and joins all. If it can be that none runs, add an empty `branch()` first. */
  join(): void {
    this.#cursor.follow([...this.#ends, this.#cursor.here]);
  }
}
