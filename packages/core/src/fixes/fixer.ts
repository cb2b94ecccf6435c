import type { Fix, Fixer } from "../contracts/fix.js";
import type { Range } from "../contracts/positions.js";

export class SourceFixer implements Fixer {
  readonly #source: { getRange(node: object): Range };

  constructor(source: { getRange(node: object): Range }) {
    this.#source = source;
  }

  insertTextBefore(node: object, text: string): Fix {
    return this.insertTextBeforeRange(this.#source.getRange(node), text);
  }

  insertTextBeforeRange([start]: Readonly<Range>, text: string): Fix {
    return { range: [start, start], text };
  }

  insertTextAfter(node: object, text: string): Fix {
    return this.insertTextAfterRange(this.#source.getRange(node), text);
  }

  insertTextAfterRange([, end]: Readonly<Range>, text: string): Fix {
    return { range: [end, end], text };
  }

  replaceText(node: object, text: string): Fix {
    return this.replaceTextRange(this.#source.getRange(node), text);
  }

  replaceTextRange([start, end]: Readonly<Range>, text: string): Fix {
    return { range: [start, end], text };
  }

  remove(node: object): Fix {
    return this.replaceText(node, "");
  }

  removeRange(range: Readonly<Range>): Fix {
    return this.replaceTextRange(range, "");
  }
}

/** Joins the edits of one problem into one, so that they are applied together or not at all. */
export function joinFixes(edits: Fix | Iterable<Fix> | null | undefined, source: string): Fix | undefined {
  if (!edits) return undefined;
  const sorted = (Symbol.iterator in edits ? [...edits] : [edits]).filter(Boolean).sort(compareFixes);
  if (sorted.length === 0) return undefined;

  const start = sorted[0]!.range[0];
  let end = start;
  let text = "";
  for (const { range, text: replacement } of sorted) {
    if (!Number.isInteger(range[0]) || !Number.isInteger(range[1])) throw new Error("A fix has no valid range.");
    if (range[0] < end) throw new Error("The edits of one fix overlap.");
    text += source.slice(Math.max(end, 0), Math.max(range[0], 0)) + replacement;
    end = range[1];
  }
  return { range: [start, end], text };
}

export function compareFixes(a: Fix, b: Fix): number {
  return a.range[0] - b.range[0] || a.range[1] - b.range[1];
}
