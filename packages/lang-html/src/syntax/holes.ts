import { firstIndexWhere, type Range } from "@polyglint/core";
import type { HtmlOptions } from "../options.js";

/** A template tag, or an interpolation of the host's. What it stands for is unknown. */
export interface Hole {
  range: Range;
  /** `value` prints something. `branch` starts an alternative to what came before it, as `{% else %}` does. */
  kind: "value" | "statement" | "branch";
}

const USUAL_DELIMITERS = { "{{": "}}", "{{{": "}}}", "{{!--": "--}}", "{%": "%}", "{#": "#}", "<%": "%>" };
const STATEMENT = /^(?:\{[%#]|<%(?![=-])|<\?(?!=|php\s+echo\b)|\{\{[-~\s]*(?:[#/^!]|(?:if|else|end|range|with)\b))/;
const ALTERNATIVE = /^\W*(?:php\W+)?(?:else|elif|elsif|elseif|when|case|default|empty|macro|define)\b|^\{\{~?\^/;
const CONDITION = /^\W*(?:php\W+)?(?:if|unless)\b/;
const BLOCK_END = /^\W*(?:php\W+)?end|^\{\{~?\/|^<\W*(?:php\s+)?\}/;

/** The holes of one text, in order. */
export class Holes {
  readonly all: readonly Hole[];
  readonly #branches: readonly Hole[];

  constructor(all: readonly Hole[]) {
    this.all = all;
    this.#branches = all.filter((hole) => hole.kind === "branch");
  }

  overlap(start: number, end: number): boolean {
    return this.all.length > 0 && (this.all[countEndedBy(this.all, start)]?.range[0] ?? end) < end;
  }

  within([start, end]: Range): Hole[] {
    return this.all.slice(countEndedBy(this.all, start), countEndedBy(this.all, end));
  }

  /** Offsets with different numbers may lie in branches of a template that are never printed together. */
  branchAt(offset: number): number {
    return countEndedBy(this.#branches, offset);
  }

  /** Fills the holes with a letter, which is at home in a tag's name, an attribute and text alike. */
  mask(text: string): string {
    let masked = "";
    for (const { range } of this.all) masked += text.slice(masked.length, range[0]) + "x".repeat(range[1] - range[0]);
    return masked + text.slice(masked.length);
  }
}

function countEndedBy(holes: readonly Hole[], offset: number): number {
  return firstIndexWhere(holes.length, (index) => holes[index]!.range[1] > offset);
}

export function findHoles(text: string, syntax: HtmlOptions["templateSyntax"], given: readonly Range[] = []): Holes {
  const tags = syntax ? findTemplateTags(text, syntax === true ? USUAL_DELIMITERS : syntax) : [];
  const sorted = [...tags, ...given.map((range): Hole => ({ range, kind: "value" }))].sort(
    (a, b) => a.range[0] - b.range[0],
  );
  const outermost: Hole[] = [];
  for (const hole of sorted) if (hole.range[0] >= (outermost.at(-1)?.range[1] ?? 0)) outermost.push(hole);
  return new Holes(outermost);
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
