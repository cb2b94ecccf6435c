import { firstIndexWhere, type Range } from "../contracts/positions.js";
import type { Tree } from "./tree.js";

/** With fewer children than this, looking at each is quicker than keeping them. */
const MANY = 32;

/** Finds nodes by offset, in a time that does not grow with the number of their siblings. */
export class NodeFinder {
  readonly #tree: Tree;
  readonly #rangeOf: (node: object) => Range;
  readonly #orderedChildren = new Map<object, object[]>();

  constructor(tree: Tree, rangeOf: (node: object) => Range) {
    this.#tree = tree;
    this.#rangeOf = rangeOf;
  }

  innermostAt(offset: number): object | null {
    const { root } = this.#tree;
    if (!this.#contains(root, offset)) return null;
    let innermost = root;
    for (let child; (child = this.#childAt(innermost, offset));) innermost = child;
    return innermost;
  }

  #childAt(node: object, offset: number): object | undefined {
    const ordered = this.#orderedChildren.get(node);
    if (ordered) {
      const child = ordered[firstIndexWhere(ordered.length, (index) => this.#rangeOf(ordered[index]!)[1] > offset)];
      return child && this.#contains(child, offset) ? child : undefined;
    }
    const children = this.#tree.childrenOf(node);
    if (children.length >= MANY) this.#keepUnlessOverlapping(node, children);
    return children.findLast((child) => this.#contains(child, offset));
  }

  #keepUnlessOverlapping(node: object, children: readonly object[]): void {
    const rangeOf = this.#rangeOf;
    const ordered = children.toSorted((a, b) => rangeOf(a)[0] - rangeOf(b)[0]);
    if (ordered.every((child, index) => index === 0 || rangeOf(ordered[index - 1]!)[1] <= rangeOf(child)[0]))
      this.#orderedChildren.set(node, ordered);
  }

  #contains(node: object, offset: number): boolean {
    const [start, end] = this.#rangeOf(node);
    return start <= offset && offset < end;
  }
}
