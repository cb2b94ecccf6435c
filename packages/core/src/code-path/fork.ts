import type { CodePathBuilder } from "./builder.js";
import type { Place } from "./segment.js";

/** Branches of which at most one runs. */
export class Fork {
  readonly #flow: CodePathBuilder;
  readonly #origin: readonly Place[];
  readonly #ends: Place[] = [];
  #isInBranch = false;

  /** @internal */
  constructor(flow: CodePathBuilder) {
    this.#flow = flow;
    this.#origin = [flow.here];
  }

  /** Ends the branch before, if any, and starts the next. By default it comes from where the fork was made. */
  branch(from = this.#origin): this {
    if (this.#isInBranch) this.#ends.push(this.#flow.here);
    this.#isInBranch = true;
    this.#flow.follow(from);
    return this;
  }

  /** Ends the last branch and joins all. If it can be that none runs, add an empty `branch()` first. */
  join(): void {
    this.#flow.follow([...this.#ends, this.#flow.here]);
  }
}
