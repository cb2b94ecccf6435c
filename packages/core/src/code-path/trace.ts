import type { CodePathAnalyzer, Emit } from "../language/contract.js";
import type { Tree } from "../source/tree.js";

/** Hears what a rule's listeners would, in the same order. The graph is complete only at the end. */
export interface Tracer<Node = object> {
  /** Returns whether to go on to the node's children. */
  enter(node: Node): boolean;
  exit(node: Node): void;
  event: Emit;
}

export function trace(analyzer: CodePathAnalyzer, tree: Tree, root: object, tracer: Tracer): void {
  const { nodes, steps } = tree;
  const emit = tracer.event;
  for (let index = tree.indexOf(root), depth = 0; index !== -1;) {
    const node = nodes[index]!;
    if ((steps[index]! & 1) === 0) {
      depth++;
      analyzer.enterNode(node, emit);
      index = tracer.enter(node) ? index + 1 : nodes.indexOf(node, index + 1);
    } else {
      analyzer.leaveNode(node, emit);
      tracer.exit(node);
      analyzer.afterNode?.(node, emit);
      index = --depth === 0 ? -1 : index + 1;
    }
  }
}
