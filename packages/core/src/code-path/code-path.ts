import { entriesOf, runOrder } from "./run-order.js";
import type { CodePathSegment } from "./segment.js";

export interface TraversalOptions {
  /** Default: the initial segment. */
  first?: CodePathSegment;
  /** What follows it is left out. */
  last?: CodePathSegment;
}

export interface TraversalController {
  /** Leaves out the segments that can be reached only through this one. */
  skip(): void;
  /** Ends the traversal. */
  break(): void;
}

export type SegmentVisitor = (this: CodePath, segment: CodePathSegment, controller: TraversalController) => void;

/** The routes that execution can take through one function, or through the top level of a file. */
export class CodePath {
  /** Unique in a file. */
  readonly id: string;
  /** What kind of code it is, in the language's words: `"program"`, `"function"`, … */
  readonly origin: string;
  readonly upper: CodePath | null;
  readonly childCodePaths: CodePath[] = [];
  readonly initialSegment: CodePathSegment;
  /** The returned and the thrown segments. */
  readonly finalSegments: CodePathSegment[] = [];
  /** Those that end in a return, or at the end of the code. */
  readonly returnedSegments: CodePathSegment[] = [];
  readonly thrownSegments: CodePathSegment[] = [];

  /** @internal */
  constructor(id: string, origin: string, upper: CodePath | null, initialSegment: CodePathSegment) {
    this.id = id;
    this.origin = origin;
    this.upper = upper;
    this.initialSegment = initialSegment;
  }

  /** Visits each reachable segment once, after all that lead to it other than by a loop. */
  traverseSegments(visit: SegmentVisitor): void;
  traverseSegments(options: TraversalOptions | null | undefined, visit: SegmentVisitor): void;
  traverseSegments(first: TraversalOptions | SegmentVisitor | null | undefined, second?: SegmentVisitor): void {
    const [options, visit] = typeof first === "function" ? [{}, first] : [first ?? {}, second!];
    const start = options.first ?? this.initialSegment;
    /** The visited segments from which the traversal goes on. */
    const open = new Set<CodePathSegment>();
    const order = runOrder(start);
    for (const segment of order) {
      if (segment !== start && !entriesOf(segment).some((entry) => open.has(entry))) continue;
      if (segment !== options.last) open.add(segment);
      visit.call(this, segment, { skip: () => void open.delete(segment), break: () => void order.splice(0) });
    }
  }
}
