/** A backslash that has no effect. */
export interface Escape {
  offset: number;
  /** The character after the backslash. */
  character: string;
  /** Whether a second backslash would leave valid code. */
  canDouble: boolean;
}

/** What starts an EscapeSequence or a LineContinuation in ECMAScript, apart from the quotes. */
const ESCAPE_CHARACTER = String.raw`[\\bfnrtv\dxu\n\r\u2028\u2029]`;

/** Matches every escape, so that `\\` is passed as a whole. Only a needless one fills the group. */
function scannerFor(delimiter: string): RegExp {
  return new RegExp(String.raw`\\(?:${ESCAPE_CHARACTER}|${delimiter}|(.))`, "gu");
}

const SCANNERS = {
  "'": scannerFor("'"),
  '"': scannerFor('"'),
  // Either half of `${` may be the escaped one.
  "`": scannerFor("`|\\$(?=\\{)|(?<=\\$\\\\)\\{"),
};

/** The needless backslashes in the source of a string or of a template's part, which starts at `start` in the file. */
export function needlessEscapesInString(source: string, start: number): Escape[] {
  const [opener] = source;
  const scanner = SCANNERS[opener === "'" || opener === '"' ? opener : "`"];
  return [...source.matchAll(scanner)].flatMap(({ 1: character, index }) =>
    character ? { offset: start + index, character, canDouble: true } : [],
  );
}
