import type { Fix, LintMessage, Range as Offsets } from "@polyglint/core";
import { LineMap } from "@polyglint/core/engine";
import type { Position, Range, TextEdit } from "vscode-languageserver";

/**
 * Translates places in one text for the protocol. Both count UTF-16 units, but a language may end lines at more than
 * CR and LF, and its offsets leave out a byte-order mark.
 */
export class Positions {
  readonly #text: string;
  readonly #shift: number;
  readonly #ownLines: LineMap;
  readonly #editorLines: LineMap;

  constructor(text: string, lineBreak: RegExp | undefined) {
    this.#text = text;
    this.#shift = text.startsWith("\uFEFF") ? 1 : 0;
    this.#ownLines = new LineMap(text.slice(this.#shift), lineBreak);
    this.#editorLines = new LineMap(text);
  }

  rangeOf({ line, column, endLine = line, endColumn = column }: LintMessage): Range {
    const start = this.#ownLines.offsetAt({ line, column: column - 1 });
    const end = this.#ownLines.offsetAt({ line: endLine, column: endColumn - 1 });
    return this.#range([start, Math.max(start, end)]);
  }

  editOf({ range, text }: Fix): TextEdit {
    let [start, end] = range;
    // The protocol has no position between CR and LF.
    const before = this.#splitsLineEnd(start + this.#shift) ? "\r" : "";
    const after = this.#splitsLineEnd(end + this.#shift) ? "\n" : "";
    start -= before.length;
    end += after.length;
    return { range: this.#range([start, end]), newText: before + text + after };
  }

  /** One edit that leaves the common start and end alone, and with them most cursors and folds. */
  editTo(output: string): TextEdit {
    const text = this.#text;
    const most = Math.min(text.length, output.length);
    let start = 0;
    while (start < most && text[start] === output[start]) start++;
    if (isLowSurrogate(text[start])) start--;
    let kept = 0;
    while (kept < most - start && text.at(-1 - kept) === output.at(-1 - kept)) kept++;
    if (isLowSurrogate(text[text.length - kept])) kept--;
    const range: Offsets = [start - this.#shift, text.length - kept - this.#shift];
    return this.editOf({ range, text: output.slice(start, output.length - kept) });
  }

  #splitsLineEnd(offset: number): boolean {
    return this.#text[offset - 1] === "\r" && this.#text[offset] === "\n";
  }

  #range([start, end]: Readonly<Offsets>): Range {
    return { start: this.#position(start), end: this.#position(end) };
  }

  #position(offset: number): Position {
    const { line, column } = this.#editorLines.positionAt(Math.max(offset + this.#shift, 0));
    return { line: line - 1, character: column };
  }
}

/** Ranges that only touch do meet, as a cursor at the end of a word is on it. */
export function meets(a: Range, b: Range): boolean {
  const isAfter = (x: Position, y: Position): boolean => (x.line - y.line || x.character - y.character) > 0;
  return !isAfter(a.start, b.end) && !isAfter(b.start, a.end);
}

function isLowSurrogate(unit = ""): boolean {
  return unit >= "\uDC00" && unit <= "\uDFFF";
}
