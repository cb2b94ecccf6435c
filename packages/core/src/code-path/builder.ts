import { Cursor, type Ending, type Visit } from "./cursor.js";
import { Fork } from "./fork.js";
import { Loop } from "./loop.js";
import { isReachable, link, type Place } from "./segment.js";
import { Try } from "./try.js";

interface OpenPath {
  cursor: Cursor;
  /** Innermost last. */
  tries: Try[];
  upper: OpenPath | undefined;
}

/**
 * Builds the code paths of one file, and emits their events. It has a position, `here`, which its methods move.
 * `fork`, `loop` and `try` cover the usual statements; `follow` and `loopBack` can draw any other shape.
 */
export class CodePathBuilder {
  /** @internal True from a jump until the next node, so that the jump's own `:exit` listeners see it as reachable. */
  hasJumped = false;
  readonly #visit: Visit;
  #open: OpenPath | undefined;
  #pathCount = 0;

  /** @internal */
  constructor(visit: Visit) {
    this.#visit = visit;
  }

  get here(): Place {
    return this.cursor.here;
  }

  get isReachable(): boolean {
    return isReachable(this.here);
  }

  /** Starts a code path inside the current one. Return the result as the node's construct, which ends the path. */
  path(origin: string): { after(): void } {
    const upper = this.#open;
    upper?.cursor.announce();
    const cursor = new Cursor(`s${++this.#pathCount}`, origin, upper?.cursor.path ?? null, this.#visit);
    this.#open = { cursor, tries: [], upper };
    this.#visit.emit("onCodePathStart", cursor.path, this.#visit.node);
    return this.#endOfPath;
  }

  fork(): Fork {
    return new Fork(this);
  }

  /** Starts a loop whose passes begin here. */
  loop(): Loop {
    this.follow([this.here]);
    return new Loop(this);
  }

  /** Starts the block that a `try` statement guards. */
  try(parts: { hasFinally: boolean }): Try {
    return new Try(this, this.#current.tries, parts.hasFinally);
  }

  return(): void {
    this.#jumpOut("returnedSegments");
  }

  throw(): void {
    this.#jumpOut("thrownSegments");
  }

  /** Whether `mayThrow` would change anything. */
  get awaitsThrow(): boolean {
    const { tries } = this.#current;
    return tries.length > 0 && this.#handlerOf("thrownSegments")?.length === 0;
  }

  /** Marks code that can throw. Only the first such place in a guarded block forks: with its end, it stands for all. */
  mayThrow(): void {
    if (!this.awaitsThrow || !this.isReachable) return;
    this.leave(this.here, "thrownSegments");
    this.follow([this.here]);
  }

  /** Marks a pause, such as a `yield`, after which the code may go on, return or throw. */
  suspend(): void {
    if (!this.isReachable) return;
    this.leave(this.here, "returnedSegments");
    this.leave(this.here, "thrownSegments");
    this.follow([this.here]);
  }

  /** Moves to a new segment that comes after all of `places`. */
  follow(places: readonly Place[]): void {
    const { cursor } = this;
    cursor.here = cursor.draft(places);
  }

  /** Like `follow`, for code that a `loopBack` will lead to: it is reachable if `here` is, even with no way in yet. */
  followAhead(places: readonly Place[] = []): void {
    const { cursor } = this;
    cursor.here = cursor.draft(places, cursor.here);
  }

  /** Adds ways to a place that the builder has already been at. */
  loopBack(from: readonly Place[], to: Place): void {
    this.cursor.loop(from, to);
  }

  /** Moves to an unreachable segment. */
  stop(): void {
    const { cursor } = this;
    cursor.here = cursor.draft([cursor.here], false);
    // As a draft it would be passed over, and what follows would be reachable from what precedes it.
    cursor.here.forEach(link);
  }

  /** Leaves by a jump, whose target is given the place that it comes from. In unreachable code nothing happens. */
  jump(arrive: (from: Place) => void): void {
    this.cursor.announce();
    this.hasJumped = true;
    if (!this.isReachable) return;
    arrive(this.here);
    this.stop();
  }

  /** @internal */
  get cursor(): Cursor {
    return this.#current.cursor;
  }

  /** @internal */
  announce(): void {
    this.#open?.cursor.announce();
  }

  /** @internal Sends a return or a throw to the `try` that intercepts it, or out of the path. */
  leave(from: Place, ending: Ending): void {
    const handler = this.#handlerOf(ending);
    if (handler) handler.push(from);
    else this.cursor.end(from, ending);
  }

  get #current(): OpenPath {
    if (!this.#open) throw new Error("No code path is open. Call `path()` for the root node.");
    return this.#open;
  }

  #jumpOut(ending: Ending): void {
    this.jump((from) => this.leave(from, ending));
  }

  #handlerOf(ending: Ending): Place[] | undefined {
    const { tries } = this.#current;
    for (let index = tries.length - 1; index >= 0; index--) {
      const handler = tries[index]!.handlerOf(ending);
      if (handler) return handler;
    }
    return undefined;
  }

  readonly #endOfPath = {
    after: (): void => {
      const { cursor, upper } = this.#current;
      if (this.isReachable) cursor.end(cursor.here, "returnedSegments");
      cursor.here = [];
      cursor.announce();
      this.#open = upper;
      this.#visit.emit("onCodePathEnd", cursor.path, this.#visit.node);
    },
  };
}
