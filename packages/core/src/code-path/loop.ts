import type { Cursor } from "./cursor.js";
import type { Place } from "./segment.js";

/** Code that repeats. With no `mayExit` and no `break`, what follows it is unreachable. */
export class Loop {
  /** Where the next pass begins. */
  head: Place;
  readonly #cursor: Cursor;
  readonly #exits: Place[] = [];

  /** @internal */
  constructor(cursor: Cursor) {
    this.#cursor = cursor;
    this.head = cursor.here;
  }

  /** Notes that the loop can end at these places, such as where its test fails. */
  mayExit(from: readonly Place[] = [this.#cursor.here]): void {
    for (const place of from) this.#exits.push(place);
  }

  break(): void {
    this.#cursor.jump((from) => this.#exits.push(from));
  }

  continue(): void {
    this.#cursor.jump((from) => this.#cursor.loopBack([from], this.head));
  }

  /** Leads back to the head, by default from here, and moves to what follows the loop. */
  end(repeatFrom: readonly Place[] = [this.#cursor.here]): void {
    this.#cursor.loopBack(repeatFrom, this.head);
    if (this.#exits.length > 0) this.#cursor.follow(this.#exits);
    else this.#cursor.stop();
  }
}
