import type { Root } from "./ast.js";
import type { RawNode } from "./parsers.js";

/** Makes a parser's tree ours, in place. `shift` is the offset in the file of the text that was parsed. */
export function treeOf(root: RawNode, shift: number): Root {
  root.range = [shift, Infinity];
  root.position = undefined;
  const pending = [root];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    const children = parent.children!;
    let count = 0;
    for (const node of children) {
      const previous = count > 0 ? children[count - 1] : undefined;
      place(node, previous, parent, shift);
      // Satteri leaves neighbouring texts around a bare URL.
      if (node.type === "text" && previous?.type === "text") {
        previous.value += node.value!;
        previous.range![1] = node.range![1];
        continue;
      }
      if (node.children) pending.push(node);
      children[count++] = node;
    }
    if (count < children.length) children.length = count;
  }
  return root as Root;
}

/**
 * Turns `position` into `range`, and mends where the parsers let nodes overlap: an underlined heading starts at the
 * definitions before it, a list item with an open fence ends in the next item, and a bare URL may run out of its cell.
 */
function place(node: RawNode, previous: RawNode | undefined, parent: RawNode, shift: number): void {
  const end = Math.min(node.position!.end.offset! + shift, parent.range![1]);
  let start = Math.min(node.position!.start.offset! + shift, end);
  if (previous && start < previous.range![1]) {
    if (node.type === "heading") start = node.children![0]!.position!.start.offset! + shift;
    else previous.range![1] = start;
  }
  node.range = [start, end];
  node.position = undefined;
}
