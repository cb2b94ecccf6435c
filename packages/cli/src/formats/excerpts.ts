import type { Fix, LintMessage, LintResult } from "@polyglint/core";
import { LineMap } from "@polyglint/core/engine";
import { head, tail } from "./clip.js";
import type { FormatContext } from "./formatter.js";
import { lineDiff } from "./line-diff.js";
import type { Diff, Proposal, Row } from "./row.js";

const CONTEXT_LINES = 2;
const MOST_MARKED_LINES = 4;
const WIDEST_CONTEXT = 120;

/** Cuts excerpts from a result's text. The cost of one does not depend on the line's length. */
export class Excerpts {
  readonly #text: string;
  readonly #lines: LineMap;
  readonly #lineBreak: RegExp | undefined;

  private constructor(text: string, lineBreak: RegExp | undefined) {
    this.#text = text.replace(/^\uFEFF/, "");
    this.#lineBreak = lineBreak;
    this.#lines = new LineMap(this.#text, lineBreak);
  }

  /** After a fix, the messages are about the fixed text. */
  static of({ output, source, language }: LintResult, { lineBreaks }: FormatContext): Excerpts | undefined {
    const text = output ?? source;
    return text === undefined ? undefined : new Excerpts(text, lineBreaks.get(language));
  }

  /** The lines of a problem, with some around them. */
  around(message: LintMessage): Row[] {
    const [start, end] = this.#rangeOf(message);
    const first = this.#lines.lineAt(start);
    const last = Math.min(this.#lines.lineAt(Math.max(start, end - 1)), first + MOST_MARKED_LINES - 1);
    const lastShown = Math.max(last, Math.min(last + CONTEXT_LINES, this.#lines.lineAt(this.#text.length - 1)));
    const rows: Row[] = [];
    for (let line = Math.max(first - CONTEXT_LINES, 1); line <= lastShown; line++) {
      const isMarked = line > first && end > this.#startOf(line);
      const context = (): Row => ({ line, before: "", after: head(this.#from(this.#startOf(line)), WIDEST_CONTEXT) });
      rows.push(line === first || isMarked ? this.#row(line, start, end) : context());
    }
    return rows;
  }

  firstRow(message: LintMessage): Row {
    const [start, end] = this.#rangeOf(message);
    return this.#row(this.#lines.lineAt(start), start, end);
  }

  /** A problem's fix or else its suggestions, each as a diff. */
  proposals({ fix, suggestions = [] }: LintMessage): Proposal[] {
    if (fix) return [{ title: "Fix:", ...this.#diffOf(fix) }];
    return suggestions.map(({ desc, fix }) => ({ title: `Suggestion: ${desc}`, ...this.#diffOf(fix) }));
  }

  #diffOf({ range, text }: Fix): Diff {
    const [start, end] = [Math.max(range[0], 0), Math.max(range[1], 0)];
    const line = this.#lines.lineAt(start);
    const before = tail(this.#text.slice(this.#startOf(line), start));
    // A range that ends between CR and LF leaves the LF to end the line.
    const after = end > 0 && this.#text.startsWith("\r\n", end - 1) ? "\n" : head(this.#from(end));
    const linesWith = (middle: string): string[] => this.#split(before + middle + after);
    return lineDiff(linesWith(this.#text.slice(start, end)), linesWith(text), line);
  }

  #split(text: string): string[] {
    const passage = new Excerpts(text, this.#lineBreak);
    return Array.from(passage.#lines.starts, (start) => passage.#from(start));
  }

  #rangeOf({ line, column, endLine = line, endColumn = column }: LintMessage): [number, number] {
    const start = this.#lines.offsetAt({ line, column: column - 1 });
    return [start, Math.max(start, this.#lines.offsetAt({ line: endLine, column: endColumn - 1 }))];
  }

  #row(line: number, start: number, end: number): Row {
    const [lineStart, lineEnd] = [this.#startOf(line), this.#endOf(line)];
    const from = Math.min(Math.max(start, lineStart), lineEnd);
    const to = Math.min(Math.max(end, from), lineEnd);
    return {
      line,
      before: tail(this.#text.slice(lineStart, from)),
      marked: head(this.#text.slice(from, to)),
      after: head(this.#text.slice(to, lineEnd)),
    };
  }

  /** The rest of a line. A slice shares its string's memory, so its length costs nothing. */
  #from(offset: number): string {
    return this.#text.slice(offset, this.#endOf(this.#lines.lineAt(offset)));
  }

  #startOf(line: number): number {
    return this.#lines.starts[line - 1] ?? this.#text.length;
  }

  #endOf(line: number): number {
    const next = this.#lines.starts[line];
    return next === undefined ? this.#text.length : next - (this.#text.endsWith("\r\n", next) ? 2 : 1);
  }
}
