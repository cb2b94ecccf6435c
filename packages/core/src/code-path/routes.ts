import type { CodePath } from "./code-path.js";
import { frontierOf } from "./edges.js";
import type { CodePathSegment, Place } from "./segment.js";

export const COMPLETIONS = ["return", "throw"] as const;

/** A way to leave code early that a `try` statement can intercept. */
export type Completion = (typeof COMPLETIONS)[number];

/** Where a completion leads. */
export interface Destination {
  /** Whether it is a handler that no edge leads to yet. */
  readonly isWaiting: boolean;
  receive(from: Place): void;
}

/** The destinations that hold at one point of the code. A `try` statement puts its own in force for a while. */
export type Routes = Readonly<Record<Completion, Destination>>;

/** A `catch` or `finally` block that is still ahead. It keeps the places that will lead to it. */
export class Handler implements Destination {
  readonly arrivals: Place[] = [];

  get isWaiting(): boolean {
    return this.arrivals.length === 0;
  }

  receive(from: Place): void {
    this.arrivals.push(from);
  }
}

/** The routes outside all `try` statements, which end the code path. */
export function routesOutOf(path: CodePath): Routes {
  const addFinal = appenderTo(path.finalSegments);
  const destination = (segments: CodePathSegment[]): Destination => {
    const add = appenderTo(segments);
    return {
      isWaiting: false,
      receive(from) {
        for (const segment of frontierOf([from])) {
          add(segment);
          addFinal(segment);
        }
      },
    };
  };
  return { return: destination(path.returnedSegments), throw: destination(path.thrownSegments) };
}

/** A function that adds a segment to the list, unless the list has it. */
function appenderTo(list: CodePathSegment[]): (segment: CodePathSegment) => void {
  const known = new Set<CodePathSegment>();
  return (segment) => {
    if (known.add(segment).size > list.length) list.push(segment);
  };
}
