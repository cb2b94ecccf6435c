import { firstIndexWhere, type Range } from "../contracts/positions.js";
import type { Region, Span } from "../contracts/region.js";

/** An end that lies inside an escape or a hole moves out to its edge. */
export function toHostRange(region: Region, [start, end]: Range): Range {
  const first = spanReaching(region, start + 1);
  const last = spanReaching(region, end);
  const from = first.kind === "copy" ? shift(first, start) : first.hostRange[start < first.range[1] ? 0 : 1];
  if (end <= start) return [from, from];
  return [from, last.kind === "copy" ? shift(last, end) : last.hostRange[1]];
}

/** Where an offset of the host lies in the region, unless it is outside it or in an interpolation. */
export function toRegionOffset({ spans }: Region, hostOffset: number): number | undefined {
  const span = spans.find(({ hostRange }) => hostRange[0] <= hostOffset && hostOffset < hostRange[1]);
  if (!span || span.kind === "hole") return undefined;
  return span.range[0] + (span.kind === "copy" ? hostOffset - span.hostRange[0] : 0);
}

/** Whether an offset has no counterpart in the host. */
export function splitsEscape(region: Region, offset: number): boolean {
  const { kind, range } = spanReaching(region, offset);
  return kind !== "copy" && range[0] < offset && offset < range[1];
}

/** Those of the ordered ranges that share text with a range or, if it is empty, lie around it. */
export function overlapping(ranges: readonly Range[], [start, end]: Range): Range[] {
  const first = firstIndexWhere(ranges.length, (index) => ranges[index]![1] > start);
  return ranges.slice(
    first,
    firstIndexWhere(ranges.length, (index) => ranges[index]![0] >= end),
  );
}

/** The first span that ends at the offset or later, or else the last. */
function spanReaching({ spans }: Region, offset: number): Span {
  return spans[firstIndexWhere(spans.length - 1, (index) => spans[index]!.range[1] >= offset)]!;
}

function shift({ range, hostRange }: Span, offset: number): number {
  return hostRange[0] + offset - range[0];
}
