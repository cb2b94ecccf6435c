import type { Node } from "../../ast/index.js";
import { pathOwnerOf } from "./reachability.js";

/** Sorts nodes by the function, static block or program that they are in. Each group keeps their order. */
export function groupByOwner<Member extends Node>(nodes: readonly Member[]): Map<Node, Member[]> {
  const groups = new Map<Node, Member[]>();
  for (const node of nodes) {
    const owner = pathOwnerOf(node);
    const group = groups.get(owner);
    if (group) group.push(node);
    else groups.set(owner, [node]);
  }
  return groups;
}
