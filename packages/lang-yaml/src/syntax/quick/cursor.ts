import type { YamlComment } from "../ast.js";

/** Thrown at all that the quick parser does not read, valid or not. One object serves, as a stack trace is slow to make. */
export const UNCOMMON = new Error("This text needs the full parser.");

/** The `indent` at the end of a document. It is less than that of any node. */
export const NO_CONTENT = -1;

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const HASH = 0x23;
const COLON = 0x3a;

const COMMENT = /#[^\r\n]*/y;
const DOCUMENT_MARKER = /(?:---|\.\.\.)(?![^ \r\n])/y;

/** A place in a text that has no tabs, no other control characters and no lone CR. */
export class Cursor {
  readonly text: string;
  readonly comments: YamlComment[] = [];
  at = 0;
  lineStart = 0;
  /** The column of the first content on the line at which `nextLine` stopped. */
  indent = NO_CONTENT;

  constructor(text: string) {
    this.text = text;
  }

  get char(): string {
    return this.text.charAt(this.at);
  }

  /** Whether a space, a line end or the end of the text is there. */
  isBlankAt(offset: number): boolean {
    return offset >= this.text.length || this.text.charCodeAt(offset) <= SPACE;
  }

  /** Whether the mark of an item or a value is there, and not a text that starts with that character. */
  isMarkAt(offset: number, mark: "-" | ":"): boolean {
    return this.text[offset] === mark && this.isBlankAt(offset + 1);
  }

  /** Passes what a sticky pattern matches here, and gives it. */
  take(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.at);
    if (pattern.test(this.text)) this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  /** Passes spaces. Returns whether the line has more content. */
  skipSpaces(): boolean {
    const { text } = this;
    while (this.at < text.length && text.charCodeAt(this.at) === SPACE) this.at++;
    return !this.isBlankAt(this.at) && !(text.charCodeAt(this.at) === HASH && this.#followsBlank());
  }

  /** Passes the rest of a line, which must have no content, and the lines without content after it. */
  nextLine(): void {
    const { text } = this;
    let isOnNewLine = this.at === this.lineStart;
    while (!this.skipSpaces()) {
      if (this.at >= text.length) return void (this.indent = NO_CONTENT);
      const start = this.at;
      const code = text.charCodeAt(start);
      if (code === HASH)
        this.comments.push({ type: "Line", value: this.take(COMMENT).slice(1), range: [start, this.at] });
      else {
        this.lineStart = this.at += code === CARRIAGE_RETURN ? 2 : 1;
        isOnNewLine = true;
      }
    }
    if (!isOnNewLine) throw UNCOMMON;
    DOCUMENT_MARKER.lastIndex = this.at;
    this.indent = this.at === this.lineStart && DOCUMENT_MARKER.test(text) ? NO_CONTENT : this.at - this.lineStart;
  }

  /** Where the text without quotes that starts here ends on this line. */
  plainEnd(isInFlow: boolean): number {
    const { text } = this;
    let end = this.at;
    for (let at = end; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === SPACE) continue;
      if (code === LINE_FEED || code === CARRIAGE_RETURN || (code === HASH && at > end)) break;
      if (code === COLON && (this.isBlankAt(at + 1) || (isInFlow && isFlowMark(text.charAt(at + 1))))) break;
      if (isInFlow && isFlowMark(text.charAt(at))) break;
      end = at + 1;
    }
    return end;
  }

  #followsBlank(): boolean {
    return this.at === 0 || this.isBlankAt(this.at - 1);
  }
}

function isFlowMark(char: string): boolean {
  return ",[]{}".includes(char);
}
