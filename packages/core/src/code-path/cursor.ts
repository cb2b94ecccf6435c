import type { Emit } from "../contracts/analyzer.js";
import { CodePath } from "./code-path.js";
import { addEdge, frontierOf, tie } from "./edges.js";
import { routesOutOf, type Completion, type Routes } from "./routes.js";
import { CodePathSegment, isReachable, type Place } from "./segment.js";

/** The node that the analyzer is at, and where its events go. */
export interface Visit {
  node: object;
  emit: Emit;
  /** True from a jump until the next node, so that the jump's own `:exit` listeners see it as reachable. */
  hasJumped: boolean;
}

const STARTS = { live: "onCodePathSegmentStart", dead: "onUnreachableCodePathSegmentStart" };
const ENDS = { live: "onCodePathSegmentEnd", dead: "onUnreachableCodePathSegmentEnd" };

/** The position in one code path. `CodePathBuilder` documents the moves. */
export class Cursor {
  readonly path: CodePath;
  here: Place;
  routes: Routes;
  /** What listeners take to be the current segments. */
  #announced: Place = [];
  #segmentCount = 1;
  readonly #visit: Visit;

  constructor(id: string, origin: string, upper: CodePath | null, visit: Visit) {
    const initial = new CodePathSegment(`${id}_1`, true, []);
    tie(initial);
    this.path = new CodePath(id, origin, upper, initial);
    this.here = [initial];
    this.routes = routesOutOf(this.path);
    this.#visit = visit;
    upper?.childCodePaths.push(this.path);
  }

  get isReachable(): boolean {
    return this.here.some(isReachable);
  }

  /** A new place after `places`. `judge` may overrule whether a lane is reachable. */
  placeAfter(places: readonly Place[], judge?: (hasWayIn: boolean, current: CodePathSegment) => boolean): Place {
    return this.here.map((current, lane, { length }) => {
      const frontier = frontierOf(places, lane, length);
      const hasWayIn = frontier.some(isReachable);
      const id = `${this.path.id}_${++this.#segmentCount}`;
      return new CodePathSegment(id, judge ? judge(hasWayIn, current) : hasWayIn, frontier);
    });
  }

  follow(places: readonly Place[]): void {
    this.here = this.placeAfter(places);
  }

  followAhead(places: readonly Place[]): void {
    this.here = this.placeAfter(places, (hasWayIn, current) => hasWayIn || current.reachable);
  }

  stop(): void {
    this.here = this.placeAfter([this.here], () => false);
    // Loose ends would be handed on, and make the code that follows reachable.
    this.here.forEach(tie);
  }

  loopBack(places: readonly Place[], to: Place): void {
    const { emit, node } = this.#visit;
    for (const [lane, target] of to.entries()) {
      tie(target);
      for (const source of frontierOf(places, lane, to.length)) {
        addEdge(source, target);
        if (source.reachable && target.reachable) emit("onCodePathSegmentLoop", source, target, node);
      }
    }
  }

  jump(arrive: (from: Place) => void): void {
    this.announce();
    this.#visit.hasJumped = true;
    if (!this.isReachable) return;
    arrive(this.here);
    this.stop();
  }

  /** Leads from a place to wherever each completion goes at present. */
  send(from: Place, completions: readonly Completion[]): void {
    for (const completion of completions) this.routes[completion].receive(from);
  }

  /** Forks: the code may complete in one of these ways, or go on. */
  mayComplete(completions: readonly Completion[]): void {
    if (!this.isReachable) return;
    this.send(this.here, completions);
    this.follow([this.here]);
  }

  /** Brings listeners up to date. There is code here, so this place becomes part of the graph. */
  announce(): void {
    const { here } = this;
    const before = this.#announced;
    if (before === here) return;
    this.#announced = here;
    this.#emitForDifference(before, here, ENDS);
    here.forEach(tie);
    this.#emitForDifference(here, before, STARTS);
  }

  #emitForDifference(place: Place, without: Place, events: typeof STARTS): void {
    const { emit, node } = this.#visit;
    // A segment never changes its lane.
    place.forEach((segment, lane) => {
      if (segment !== without[lane]) emit(segment.reachable ? events.live : events.dead, segment, node);
    });
  }
}
