import type { Range } from "@polyglint/core";

/** A node, a token or a comment. */
export interface Ranged {
  range: Range;
}

/** Whether `inner` lies within `outer`, edges included. */
export function contains(outer: Ranged, inner: Ranged): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}
