import { Cursor, type Visit } from "./cursor.js";
import { Fork } from "./fork.js";
import { Loop } from "./loop.js";
import { COMPLETIONS } from "./routes.js";
import type { Place } from "./segment.js";
import { Try } from "./try.js";

/**
 * Builds the code paths of one file, and emits their events. It has a position, `here`, which its methods move.
 * `fork`, `loop` and `try` cover the usual statements; `follow` and `loopBack` can draw any other shape.
 */
export class CodePathBuilder {
  readonly #visit: Visit;
  #innermost: Cursor | undefined;
  #pathCount = 0;

  /** @internal */
  constructor(visit: Visit) {
    this.#visit = visit;
  }

  get here(): Place {
    return this.#cursor.here;
  }

  get isReachable(): boolean {
    return this.#cursor.isReachable;
  }

  /** Starts a code path inside the current one. Return the result as the node's construct, which ends the path. */
  path(origin: string): { after(): void } {
    const visit = this.#visit;
    const upper = this.#innermost;
    upper?.announce();
    const cursor = new Cursor(`s${++this.#pathCount}`, origin, upper?.path ?? null, visit);
    this.#innermost = cursor;
    visit.emit("onCodePathStart", cursor.path, visit.node);
    return {
      after: () => {
        if (cursor.isReachable) cursor.routes.return.receive(cursor.here);
        cursor.here = [];
        cursor.announce();
        this.#innermost = upper;
        visit.emit("onCodePathEnd", cursor.path, visit.node);
      },
    };
  }

  fork(): Fork {
    return new Fork(this.#cursor);
  }

  /** Starts a loop whose passes begin here. */
  loop(): Loop {
    this.follow([this.here]);
    return new Loop(this.#cursor);
  }

  /** Starts the block that a `try` statement guards. */
  try(parts: { hasFinally: boolean }): Try {
    return new Try(this.#cursor, parts.hasFinally);
  }

  return(): void {
    this.jump((from) => this.#cursor.routes.return.receive(from));
  }

  throw(): void {
    this.jump((from) => this.#cursor.routes.throw.receive(from));
  }

  /** Whether `mayThrow` would change anything. */
  get awaitsThrow(): boolean {
    return this.#cursor.routes.throw.isWaiting;
  }

  /** Marks code that can throw. Only the first such place in a guarded block forks: with its end, it stands for all. */
  mayThrow(): void {
    if (this.awaitsThrow) this.#cursor.mayComplete(["throw"]);
  }

  /** Marks a pause, such as a `yield`, after which the code may go on, return or throw. */
  suspend(): void {
    this.#cursor.mayComplete(COMPLETIONS);
  }

  /** Moves to a new segment that comes after all of `places`. */
  follow(places: readonly Place[]): void {
    this.#cursor.follow(places);
  }

  /** Like `follow`, for code that a `loopBack` will lead to: it is reachable if `here` is, even with no way in yet. */
  followAhead(places: readonly Place[] = []): void {
    this.#cursor.followAhead(places);
  }

  /** Adds ways to a place that the builder has already been at. */
  loopBack(from: readonly Place[], to: Place): void {
    this.#cursor.loopBack(from, to);
  }

  /** Moves to an unreachable segment. */
  stop(): void {
    this.#cursor.stop();
  }

  /** Leaves by a jump, whose target is given the place that it comes from. In unreachable code nothing happens. */
  jump(arrive: (from: Place) => void): void {
    this.#cursor.jump(arrive);
  }

  /** @internal */
  announce(): void {
    this.#innermost?.announce();
  }

  get #cursor(): Cursor {
    if (!this.#innermost) throw new Error("No code path is open. Call `path()` for the root node.");
    return this.#innermost;
  }
}
