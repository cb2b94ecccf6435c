import type { CodePathAnalyzer, Tracer } from "../contracts/analyzer.js";
import type { Tree } from "./tree.js";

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
