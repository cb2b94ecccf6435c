/** Start and end offsets in UTF-16 code units. The end is exclusive. */
export type Range = [number, number];

/** Lines count from 1 and columns from 0. */
export interface Position {
  line: number;
  column: number;
}

export interface Location {
  start: Position;
  end: Position;
}

/** The first index in `0..length` at which `isReached` holds. It must hold from there on. */
export function firstIndexWhere(length: number, isReached: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isReached(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function comparePositions(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column;
}
