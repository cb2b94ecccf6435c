import { firstIndexWhere, type Range } from "@polyglint/core";
import { visitorKeys } from "./visitor-keys.js";

/** A node on its way from a parser's shape to ESTree's. No closed type describes it: its type and keys change. */
export interface RawNode {
  type: string;
  range: Range;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
  [key: string]: any;
}

export interface RawComment {
  type: "Line" | "Block" | "Shebang";
  value: string;
  range: Range;
}

export interface RawTree {
  program: RawNode;
  comments: RawComment[];
}

const KEYS_BY_TYPE = new Map(Object.entries(visitorKeys));

export function isNode(value: unknown): value is RawNode {
  return typeof value === "object" && value !== null && "type" in value && "range" in value;
}

/** Visits parents before children, siblings in no set order, without recursion. `false` skips a node's children. */
export function walk(root: RawNode, visit: (node: RawNode) => boolean): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!visit(node)) continue;
    for (const key of KEYS_BY_TYPE.get(node.type) ?? childKeysByLooking(node)) {
      const value: RawNode | (RawNode | null)[] | null | undefined = node[key];
      if (Array.isArray(value)) {
        for (const child of value) if (child) pending.push(child);
      } else if (value) pending.push(value);
    }
  }
}

/**
 * Visits every node whose text has a match of the global `pattern`, and few others. A search of the text is several
 * times cheaper than a walk of the whole tree.
 */
export function walkMatches(program: RawNode, text: string, pattern: RegExp, visit: (node: RawNode) => void): void {
  const offsets: number[] = [];
  for (pattern.lastIndex = 0; pattern.test(text);) offsets.push(pattern.lastIndex - 1);
  if (offsets.length === 0) return;

  walk(program, (node) => {
    // Decorators can stand before the range of a class, of its export and of a parameter.
    if (!hasOffsetIn(offsets, node.range) && !(node.declaration ?? node).decorators?.length) return false;
    visit(node);
    return true;
  });
}

function hasOffsetIn(offsets: number[], range: Range): boolean {
  const first = firstIndexWhere(offsets.length, (index) => offsets[index]! >= range[0]);
  return first < offsets.length && offsets[first]! < range[1];
}

/** For the nodes of Flow and of proposals. */
export function childKeysByLooking(node: RawNode): string[] {
  return Object.keys(node).filter((key) => {
    const value: unknown = node[key];
    return key !== "parent" && (Array.isArray(value) ? value.some(isNode) : isNode(value));
  });
}
