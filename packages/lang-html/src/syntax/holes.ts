import { firstIndexWhere, type Range } from "@polyglint/core";

/** A template tag, or an interpolation of the host's. What it stands for is unknown. */
export interface Hole {
  range: Range;
  /** `value` prints something. `branch` starts an alternative to what came before it, as `{% else %}` does. */
  kind: "value" | "statement" | "branch";
  /** Set on the two ends of a block, such as a condition or a loop, if the dialect is known. */
  block?: "start" | "end";
}

/** How a dialect departs from HTML outside its holes. */
export interface Traits {
  /** A server joins the file with others. They may open or close its elements, and add scripts. */
  isOnServer?: boolean;
  /** No hole prints a tag, and no element is left open in one branch to be closed in another. */
  printsOnlyText?: boolean;
  /** The elements that `/>` closes, besides the void ones. */
  selfClosing?: "components" | "all";
  /** Code declares components, so an element may have any name. */
  hasComponents?: boolean;
  /** The page is most likely shown in a popup or a panel, which has no place for a title. */
  isInPanel?: boolean;
  isXml?: boolean;
  /** The file is a component. A compiler reads its markup, and it may be put into any other markup. */
  isComponent?: boolean;
}

const USUAL_DELIMITERS = { "{{": "}}", "{{{": "}}}", "{{!--": "--}}", "{%": "%}", "{#": "#}", "<%": "%>" };
const STATEMENT = /^(?:\{[%#]|<%(?![=-])|<\?(?!=|php\s+echo\b)|\{\{[-~\s]*(?:[#/^!]|(?:if|else|end|range|with)\b))/;
const ALTERNATIVE = /^\W*(?:php\W+)?(?:else|elif|elsif|elseif|when|case|default|empty|macro|define)\b|^\{\{~?\^/;
const CONDITION = /^\W*(?:php\W+)?(?:if|unless)\b/;
const BLOCK_END = /^\W*(?:php\W+)?end|^\{\{~?\/|^<\W*(?:php\s+)?\}/;

/** The holes of one text, in order. */
export class Holes {
  readonly all: readonly Hole[];
  readonly traits: Traits;
  /** For each hole, the number of the branch that follows it. */
  readonly #branches: readonly number[];

  constructor(all: readonly Hole[], traits: Traits = {}) {
    this.all = all;
    this.traits = traits;
    this.#branches = numberBranches(all);
  }

  /** Whether a hole in this stretch may print a tag, or decide whether one is printed. */
  mayHideTag(start: number, end: number): boolean {
    const { isOnServer, printsOnlyText } = this.traits;
    return (isOnServer || !printsOnlyText) && this.overlap(start, end);
  }

  overlap(start: number, end: number): boolean {
    return this.all.length > 0 && (this.all[countEndedBy(this.all, start)]?.range[0] ?? end) < end;
  }

  within([start, end]: Range): Hole[] {
    return this.all.slice(countEndedBy(this.all, start), countEndedBy(this.all, end));
  }

  /** Offsets with different numbers may lie in branches of a template that are never printed together. */
  branchAt(offset: number): number {
    return this.#branches[countEndedBy(this.all, offset) - 1] ?? 0;
  }

  /** Fills the holes with a letter, which is at home in a tag's name, an attribute and text alike. */
  mask(text: string, letter = "x"): string {
    let masked = "";
    for (const { range } of this.all)
      masked += text.slice(masked.length, range[0]) + letter.repeat(range[1] - range[0]);
    return masked + text.slice(masked.length);
  }
}

/** Each block and each alternative gets a new number. After a block, the number from before it holds again. */
function numberBranches(holes: readonly Hole[]): number[] {
  const outer: number[] = [];
  let current = 0;
  return holes.map(({ kind, block }, index) => {
    if (block === "start") outer.push(current);
    if (block === "end") current = outer.pop() ?? index + 1;
    else if (block === "start" || kind === "branch") current = index + 1;
    return current;
  });
}

function countEndedBy(holes: readonly Hole[], offset: number): number {
  return firstIndexWhere(holes.length, (index) => holes[index]!.range[1] > offset);
}

/** The holes of a template of which only the delimiters are known. */
export function findHoles(text: string, syntax?: boolean | Record<string, string>, given?: readonly Range[]): Holes {
  const tags = syntax ? findTemplateTags(text, syntax === true ? USUAL_DELIMITERS : syntax) : [];
  return joinHoles(tags, given);
}

/** Joins a template's tags with the interpolations of the host. */
export function joinHoles(tags: readonly Hole[], given: readonly Range[] = [], traits?: Traits): Holes {
  const sorted = [...tags, ...given.map((range): Hole => ({ range, kind: "value" }))].sort(
    (a, b) => a.range[0] - b.range[0],
  );
  const outermost: Hole[] = [];
  for (const hole of sorted) if (hole.range[0] >= (outermost.at(-1)?.range[1] ?? 0)) outermost.push(hole);
  return new Holes(outermost, traits);
}

function findTemplateTags(text: string, delimiters: Record<string, string>): Hole[] {
  const closers = new Map(Object.entries(delimiters));
  if (closers.size === 0) return [];
  const longestFirst = [...closers.keys()].sort((a, b) => b.length - a.length);
  const openers = new RegExp(longestFirst.map((opener) => opener.replace(/\W/g, "\\$&")).join("|"), "g");
  const tags: Hole[] = [];
  let previous = "";

  for (let match; (match = openers.exec(text));) {
    const closer = closers.get(match[0]);
    const closerStart = closer ? text.indexOf(closer, openers.lastIndex) : -1;
    if (!closer || closerStart === -1) {
      // No later opener of this kind is closed either, and to search again for each would be quadratic.
      closers.delete(match[0]);
      continue;
    }
    openers.lastIndex = closerStart + closer.length;
    const source = text.slice(match.index, openers.lastIndex);
    tags.push({ range: [match.index, openers.lastIndex], kind: kindOf(source, previous) });
    previous = source;
  }
  return tags;
}

function kindOf(tag: string, previousTag: string): Hole["kind"] {
  if (!STATEMENT.test(tag)) return "value";
  // Two conditions in a row are often each other's opposite.
  return ALTERNATIVE.test(tag) || (CONDITION.test(tag) && BLOCK_END.test(previousTag)) ? "branch" : "statement";
}
