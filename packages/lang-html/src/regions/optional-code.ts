/** Picks the code of a script that a template may leave out, and that the script's region must therefore not hold. */
import type { Range } from "@polyglint/core";
import type { Hole, Holes } from "../syntax/holes.js";

/** A jump, a declaration, an assignment or a key changes what the code around it means. */
const AFFECTS_SURROUNDINGS = /\b(?:return|throw|break|continue|var|let|const|function|class|import|export)\b|[=:]/;
const ELSE = /^\W*(?:php\W+)?el(?:se|s?e?if)\b/;

/** The holes in a script, where each stretch of code that is left out has become one hole with its tags. */
export function holesInScript(holes: Holes, range: Range, text: string): Hole[] {
  const within = holes.within(range);
  const hasBlocks = within.some(({ block }) => block !== undefined);
  return hasBlocks ? withoutOptionalCode(within, range, text) : withoutAlternatives(within, text);
}

/** Two branches in a row are seldom valid code, so an `else` branch is one hole, up to the next statement. */
function withoutAlternatives(holes: Hole[], text: string): Hole[] {
  const joined: Hole[] = [];
  let isInAlternative = false;
  for (const hole of holes) {
    if (isInAlternative) joined.push({ kind: "statement", range: [joined.pop()!.range[0], hole.range[1]] });
    else joined.push(hole);
    if (hole.kind !== "value") isInAlternative = ELSE.test(text.slice(...hole.range));
  }
  return joined;
}

/** Keeps only the first branch of each block, and that only if the rest of the script reads the same without it. */
function withoutOptionalCode(holes: Hole[], script: Range, text: string): Hole[] {
  const joined: Hole[] = [];
  /** For each open block, the indexes in `joined` of its first tag and of its first alternative. */
  const open: { start: number; alternative?: number }[] = [];
  for (const hole of holes) {
    const index = joined.push(hole) - 1;
    if (hole.block === "start") open.push({ start: index });
    else if (hole.kind === "branch" && open.length > 0) open.at(-1)!.alternative ??= index;
    if (hole.block !== "end" || open.length === 0) continue;

    const { start, alternative = index } = open.pop()!;
    const firstBranch = joined.slice(start, alternative + 1);
    const isWholeScript =
      text.slice(script[0], firstBranch[0]!.range[0]).trim() === "" &&
      text.slice(hole.range[1], script[1]).trim() === "";
    const outline = isWholeScript ? undefined : outlineOf(codeBetween(firstBranch, text));
    const from = outline !== undefined && AFFECTS_SURROUNDINGS.test(outline) ? start : alternative;
    joined.push({ kind: "statement", range: [joined.splice(from)[0]!.range[0], hole.range[1]] });
  }
  return joined;
}

export function codeBetween(holes: readonly Hole[], text: string): string {
  return holes
    .slice(1)
    .map((hole, index) => text.slice(holes[index]!.range[1], hole.range[0]))
    .join(" ");
}

/** Code without what its brackets hold. Undefined if it leaves one open, since the rest then needs this code. */
function outlineOf(code: string): string | undefined {
  let outline = "";
  let depth = 0;
  for (const character of code) {
    if ("([{".includes(character)) depth++;
    else if (")]}".includes(character)) depth--;
    else if (depth === 0) outline += character;
  }
  return depth === 0 ? outline : undefined;
}
