import type { CodePathBuilder } from "./builder.js";
import type { Ending } from "./cursor.js";
import type { Place } from "./segment.js";

/** A guarded block, then a `catch` block, a `finally` block or both. */
export class Try {
  readonly #flow: CodePathBuilder;
  readonly #openTries: Try[];
  readonly #hasFinally: boolean;
  readonly #returns: Place[] = [];
  #throws: Place[] = [];
  #part: "try" | "catch" | "finally" = "try";
  #endOfGuarded: Place | undefined;

  /** @internal */
  constructor(flow: CodePathBuilder, openTries: Try[], hasFinally: boolean) {
    this.#flow = flow;
    this.#openTries = openTries;
    this.#hasFinally = hasFinally;
    openTries.push(this);
  }

  catch(): void {
    this.#part = "catch";
    this.#endOfGuarded = this.#flow.here;
    this.#flow.follow([...this.#throws, this.#endOfGuarded]);
    this.#throws = [];
  }

  finally(): void {
    const { cursor } = this.#flow;
    const before = cursor.here;
    this.#part = "finally";
    if (this.#endOfGuarded) this.#flow.follow([this.#endOfGuarded, before]);
    if (!this.#isInterrupted) return;
    cursor.here = [...cursor.draft([cursor.here]), ...cursor.draft([before, ...this.#returns, ...this.#throws])];
  }

  end(): void {
    const { cursor } = this.#flow;
    this.#openTries.pop();
    if (this.#part === "catch") {
      this.#flow.follow([this.#endOfGuarded!, cursor.here]);
    } else if (this.#part === "finally" && this.#isInterrupted) {
      const half = cursor.here.length / 2;
      const leaving = cursor.here.slice(half);
      cursor.here = cursor.here.slice(0, half);
      if (this.#returns.length > 0) this.#flow.leave(leaving, "returnedSegments");
      if (this.#throws.length > 0) this.#flow.leave(leaving, "thrownSegments");
    }
  }

  /** @internal The list that collects such an ending, if this statement intercepts it in its current part. */
  handlerOf(ending: Ending): Place[] | undefined {
    if (this.#part === "finally") return undefined;
    if (ending === "returnedSegments") return this.#hasFinally ? this.#returns : undefined;
    return this.#part === "try" || this.#hasFinally ? this.#throws : undefined;
  }

  get #isInterrupted(): boolean {
    return this.#returns.length > 0 || this.#throws.length > 0;
  }
}
