import { NONE, type TokenTable } from "./token-table.js";

export interface MisplacedLine {
  /** The offset of its first token. */
  end: number;
  actual: string;
  expected: string;
}

/**
 * Compares each line with the indentations that it may have. Code has one. A comment has up to three, as it may also
 * stand level with the nearest code on either side in its paragraph.
 */
export function misplacedLines(
  planned: (token: number) => string,
  tokens: TokenTable,
  skipsComments: boolean,
): MisplacedLine[] {
  const isLevelWith = (code: number, token: number): boolean =>
    code !== token && tokens.shareParagraph(token, code) && planned(code) === tokens.indentation(token);

  const lines: MisplacedLine[] = [];
  let codeAbove = NONE;
  let codeBelow = NONE;
  for (let token = 0; token < tokens.count; token++) {
    const isComment = tokens.isComment(token);
    if (!isComment) codeAbove = token;
    if (tokens.leader(token) !== token || (isComment && skipsComments)) continue;
    if (codeBelow < token) codeBelow = isComment ? tokens.after(token) : token;

    // In code without semicolons, a comment above `;[a] = b` is about that line.
    const subject = tokens.is(codeBelow, ";") && !tokens.shareLine(token, codeBelow) ? codeBelow : token;
    const expected = planned(subject);
    const actual = tokens.indentation(token);
    if (actual === expected) continue;
    if (isMixed(actual) || isLevelWith(codeAbove, token) || isLevelWith(codeBelow, token)) continue;
    lines.push({ end: tokens.at(token).range[0], actual, expected });
  }
  return lines;
}

/** A line with both tabs and spaces has no depth that all editors agree on. */
function isMixed(indentation: string): boolean {
  return indentation.includes(" ") && indentation.includes("\t");
}
