import { diffArrays } from "diff";
import { head, tail, WIDEST_PART } from "./clip.js";
import type { ChangedRow, Diff } from "./row.js";

/** Of the removed lines, and again of the added ones. */
const MOST_LINES = 6;
/** Comparing takes quadratic time, so a larger change is shown as one replacement. */
const MOST_EDITS = 200;

/** Lines that follow each other, and the number of the first. */
interface Run {
  line: number;
  texts: readonly string[];
}

type Hunk = Record<ChangedRow["change"], Run>;

/** The lines that differ between two versions of a passage that starts at `line`. */
export function lineDiff(oldLines: string[], newLines: string[], line: number): Diff {
  const rows: ChangedRow[] = [];
  const room = { removed: MOST_LINES, added: MOST_LINES };
  let omitted = 0;
  for (const hunk of hunksOf(oldLines, newLines, line)) {
    const isPaired = hunk.removed.texts.length === hunk.added.texts.length;
    for (const change of ["removed", "added"] as const) {
      const { line, texts } = hunk[change];
      const others = hunk[change === "added" ? "removed" : "added"].texts;
      const shown = texts.slice(0, room[change]);
      room[change] -= shown.length;
      omitted += texts.length - shown.length;
      for (const [index, text] of shown.entries()) {
        const parts = isPaired
          ? markDifference(text, others[index]!)
          : { before: "", after: head(text, 3 * WIDEST_PART) };
        rows.push({ change, line: line + index, ...parts });
      }
    }
  }
  return { rows, omitted };
}

function hunksOf(oldLines: string[], newLines: string[], line: number): Hunk[] {
  const hunks: Hunk[] = [];
  const next = { removed: line, added: line };
  let open: Hunk | undefined;
  for (const { added, removed, value } of diffArrays(oldLines, newLines, { maxEditLength: MOST_EDITS }) ?? []) {
    if (added || removed) {
      if (!open)
        hunks.push((open = { removed: { line: next.removed, texts: [] }, added: { line: next.added, texts: [] } }));
      open[added ? "added" : "removed"].texts = value;
    } else {
      open = undefined;
    }
    if (!added) next.removed += value.length;
    if (!removed) next.added += value.length;
  }
  if (hunks.length > 0) return hunks;

  // The change is too large, or it is only to line breaks or a byte-order mark. The last line may be merely touched.
  const endsAlike = oldLines.at(-1) === newLines.at(-1) && oldLines.length + newLines.length > 2;
  const runOf = (lines: string[]): Run => ({ line, texts: endsAlike ? lines.slice(0, -1) : lines });
  return [{ removed: runOf(oldLines), added: runOf(newLines) }];
}

/** Marks what lies between the start and the end that two lines share. */
function markDifference(text: string, other: string): Pick<ChangedRow, "before" | "marked" | "after"> {
  const shorter = Math.min(text.length, other.length);
  let [start, shared] = [0, 0];
  while (start < shorter && text[start] === other[start]) start++;
  while (start + shared < shorter && text.at(-1 - shared) === other.at(-1 - shared)) shared++;
  let end = text.length - shared;
  // A mark never divides a surrogate pair.
  if (/[\ud800-\udbff]/.test(text.charAt(start - 1))) start--;
  if (/[\udc00-\udfff]/.test(text.charAt(end))) end++;
  return { before: tail(text.slice(0, start)), marked: head(text.slice(start, end)), after: head(text.slice(end)) };
}
