import type { Page } from "./layout.js";
import type { Hangings } from "./plan.js";
import { NONE, type TokenTable } from "./token-table.js";

export interface MisplacedLine {
  /** The offset of its first token. */
  end: number;
  actual: string;
  expected: string;
}

/** The indentation that each token would have if it opened a line. Anchors come first, so one pass is enough. */
export function expectedIndentations({ anchors, levels }: Hangings, unit: string, { tokens, plan }: Page): string[] {
  const expected: string[] = [];
  for (let token = 0; token < tokens.count; token++) {
    const opensLine = tokens.leader(token) === token;
    const anchor = anchors[token]!;
    const model = opensLine ? plan.aligned.get(token) : undefined;
    if (opensLine && plan.released.has(token)) {
      expected.push(tokens.indentation(token));
    } else if (model !== undefined) {
      const leader = tokens.leader(model);
      const distance = Math.max(tokens.column(model) - tokens.column(leader), 0);
      expected.push(expected[leader]! + (unit[0] ?? " ").repeat(distance));
    } else if (anchor === NONE) {
      expected.push(unit.repeat(levels[token]!));
    } else if (levels[token] === 0 || (startsOnLineOf(anchor, token, tokens) && !plan.insistent.has(anchor))) {
      expected.push(expected[anchor]!);
    } else {
      expected.push(expected[anchor]! + unit.repeat(levels[token]!));
    }
  }
  return expected;
}

/** JSX text starts, to the eye, after the line break that opens it. */
function startsOnLineOf(anchor: number, token: number, tokens: TokenTable): boolean {
  if (tokens.line(anchor) !== tokens.line(token)) return false;
  const { type, value } = tokens.at(token);
  return type !== "JSXText" || !/^\s*?\n/.test(value);
}

export function misplacedLines(expected: readonly string[], { tokens, plan, style }: Page): MisplacedLine[] {
  const lines: MisplacedLine[] = [];
  const check = (token: number, wanted: string, ...alternatives: (string | undefined)[]): void => {
    if (tokens.leader(token) !== token) return;
    const actual = tokens.indentation(token);
    // A mixture is the business of `no-mixed-spaces-and-tabs`.
    if (actual === wanted || alternatives.includes(actual) || (actual.includes(" ") && actual.includes("\t"))) return;
    lines.push({ end: tokens.at(token).range[0], actual, expected: wanted });
  };

  /** A comment may also stand level with the code above or below it, unless a blank line parts them. */
  const checkComments = (above: number, below: number): void => {
    const isParted = (token: number): boolean => tokens.line(token + 1) > tokens.endLine(token) + 1;
    let lastGap = below - 1;
    while (lastGap > above && !isParted(lastGap)) lastGap--;
    let joinsAbove = above !== NONE;
    for (let comment = above + 1; comment < below; comment++) {
      joinsAbove &&= !isParted(comment - 1);
      if (plan.released.has(comment)) continue;
      const leadsSemicolon = tokens.is(below, ";") && !tokens.shareLine(comment, below);
      check(
        comment,
        leadsSemicolon ? expected[below]! : expected[comment]!,
        joinsAbove ? expected[above] : undefined,
        comment > lastGap ? expected[below] : undefined,
      );
    }
  };

  for (let token = 0; token < tokens.count; token++) {
    if (!tokens.isComment(token)) {
      if (tokens.leader(token) === token) check(token, expected[token]!);
      continue;
    }
    const below = tokens.after(token);
    if (!style.ignoreComments) checkComments(token - 1, below);
    token = below - 1;
  }
  return lines;
}
