import { firstIndexWhere, type Position } from "../contracts/positions.js";

const LINE_BREAK = /\r\n?|\n/;

/** Converts between offsets and lines. The text is scanned on first use. */
export class LineMap {
  readonly #text: string;
  readonly #lineBreak: RegExp;
  #starts: number[] | undefined;
  #lines: string[] | undefined;
  #lastLine = 1;

  constructor(text: string, lineBreak: RegExp = LINE_BREAK) {
    this.#text = text;
    this.#lineBreak = lineBreak;
  }

  get starts(): readonly number[] {
    if (!this.#starts) {
      const lineBreak = new RegExp(this.#lineBreak.source, "g");
      this.#starts = [0];
      while (lineBreak.test(this.#text)) this.#starts.push(lineBreak.lastIndex);
    }
    return this.#starts;
  }

  get lines(): string[] {
    return (this.#lines ??= this.#text.split(this.#lineBreak));
  }

  lineAt(offset: number): number {
    const { starts } = this;
    // Most questions are about the line of the one before, or the next line.
    let line = this.#lastLine;
    if (line < starts.length && offset >= starts[line]!) line++;
    const isOnLine = offset >= starts[line - 1]! && (line === starts.length || offset < starts[line]!);
    return (this.#lastLine = isOnLine ? line : firstIndexWhere(starts.length, (at) => starts[at]! > offset) || 1);
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    return { line, column: offset - this.starts[line - 1]! };
  }

  /** A position outside the text gives the nearest offset inside it. */
  offsetAt({ line, column }: Position): number {
    const start = this.starts[Math.max(line, 1) - 1] ?? this.#text.length;
    return Math.min(Math.max(start + column, 0), this.#text.length);
  }
}
