import type { CodePathBuilder } from "./builder.js";
import type { Place } from "./segment.js";

/** Code that repeats. With no `mayExit` and no `break`, what follows it is unreachable. */
export class Loop {
  /** Where the next pass begins. */
  head: Place;
  readonly #flow: CodePathBuilder;
  readonly #exits: Place[] = [];

  /** @internal */
  constructor(flow: CodePathBuilder) {
    this.#flow = flow;
    this.head = flow.here;
  }

  /** Notes that the loop can end at these places, such as where its test fails. */
  mayExit(from: readonly Place[] = [this.#flow.here]): void {
    for (const place of from) this.#exits.push(place);
  }

  break(): void {
    this.#flow.jump((from) => this.#exits.push(from));
  }

  continue(): void {
    this.#flow.jump((from) => this.#flow.loopBack([from], this.head));
  }

  /** Leads back to the head, by default from here, and moves to what follows the loop. */
  end(repeatFrom: readonly Place[] = [this.#flow.here]): void {
    this.#flow.loopBack(repeatFrom, this.head);
    if (this.#exits.length > 0) this.#flow.follow(this.#exits);
    else this.#flow.stop();
  }
}
