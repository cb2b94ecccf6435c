import type { Location, Position, Range } from "@polyglint/core";
import type { LineMap, Source } from "@polyglint/core/engine";

export interface Located {
  range: Range;
  start?: number;
  end?: number;
  loc?: Location;
}

/** Our parsers give offsets alone, while ESLint's rules read `loc` on nodes, tokens and comments. */
export function addLocation(item: Located, lines: LineMap): void {
  if (item.loc || !item.range) return;
  const [start, end] = item.range;
  item.start ??= start;
  item.end ??= end;
  item.loc = { start: lines.positionAt(start), end: lines.positionAt(end) };
}

/** Takes a node's start where the walk enters it and its end where it leaves, so that the offsets come in order. */
export function addNodeLocations({ nodes, steps }: Source["tree"], lines: LineMap): void {
  const starts: Position[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Located;
    const { range } = node;
    if (!range) continue;
    if (steps[index]! % 2 === 0) starts.push(lines.positionAt(range[0]));
    else {
      const start = starts.pop()!;
      node.start ??= range[0];
      node.end ??= range[1];
      node.loc ??= { start, end: lines.positionAt(range[1]) };
    }
  }
}

export function addLocations<T extends Located>(items: T[], lines: LineMap): T[] {
  for (const item of items) addLocation(item, lines);
  return items;
}

/** A tree that is no ESTree may mean something else by `loc`. */
export function isLocation(loc: Location | undefined): loc is Location {
  return typeof loc?.start?.line === "number";
}

export function defineLazily<T>(owner: object, key: string, compute: () => T): void {
  let value: T | undefined;
  Object.defineProperty(owner, key, {
    configurable: true,
    enumerable: true,
    get: () => (value ??= compute()),
    set: (replacement: T) => {
      value = replacement;
    },
  });
}
