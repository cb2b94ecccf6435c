import type { CodePathSegment } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { Timeline } from "./code-paths.js";
import { followPath } from "./reachability.js";

/** The point at which a node has been evaluated or, without a node, the start of a segment. */
interface Moment {
  node?: Node;
  previous: Moment[];
}

/** Tells which of some nodes in a function can have run before which. It never looks into a loop's earlier passes. */
export class History {
  /** A node in a `finally` block has several moments, and one in dead code has none. */
  readonly #moments = new Map<Node, Moment[]>();

  constructor(sourceCode: SourceCode, owner: Node, isRecorded: (node: Node) => boolean) {
    const timeline = new Timeline<Node>();
    const path = followPath(sourceCode, owner, {
      exit: (node, place) => isRecorded(node) && timeline.add(place, node),
    });
    const ends = new Map<CodePathSegment, Moment>();
    for (const segment of path ? reversePostorder(path.initialSegment) : []) {
      let moment: Moment = { previous: segment.prevSegments.flatMap((previous) => ends.get(previous) ?? []) };
      for (const node of timeline.stepsIn(segment)) {
        moment = { node, previous: [moment] };
        this.#moments.set(node, [...this.#momentsOf(node), moment]);
      }
      ends.set(segment, moment);
    }
  }

  /** On each route that leads to one of `nodes`, the last recorded node that passes the test. */
  lastBefore(nodes: readonly Node[], test: (node: Node) => boolean): Node[] {
    const found: Node[] = [];
    const moments = new Set(nodes.flatMap((node) => this.#momentsOf(node)).flatMap(({ previous }) => previous));
    for (const { node, previous } of moments) {
      if (node && test(node)) found.push(node);
      else for (const moment of previous) moments.add(moment);
    }
    return found;
  }

  #momentsOf(node: Node): Moment[] {
    return this.#moments.get(node) ?? [];
  }
}

/** The segments in an order in which only the edges that close a loop lead backwards. */
function reversePostorder(first: CodePathSegment): CodePathSegment[] {
  const finished: CodePathSegment[] = [];
  const seen = new Set([first]);
  const route = [first];
  while (route.length > 0) {
    const next = route.at(-1)!.nextSegments.find((segment) => !seen.has(segment));
    if (next) {
      seen.add(next);
      route.push(next);
    } else finished.push(route.pop()!);
  }
  return finished.reverse();
}
