/** Works out how much space each colon of an object should have beside it. */
import type { Node, NodeOfType } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { hasColon } from "../../../helpers/syntax/members.js";
import { countGraphemes } from "../../../helpers/text/graphemes.js";
import { endLineOf, lineOf } from "../../../helpers/text/lines.js";
import { indexOfCode, nextTokenStart, previousTokenEnd } from "../../../helpers/text/scan.js";
import { bracketsOf } from "../brackets.js";
import { hasLineBreak } from "../gaps.js";
import type { Settings, Spacing } from "./settings.js";

export type ObjectNode = NodeOfType<"ObjectExpression" | "ObjectPattern">;

export interface Pair {
  property: NodeOfType<"Property">;
  colon: number;
  spacing: Spacing;
}

export function pairsOf(sourceCode: SourceCode, object: ObjectNode, settings: Settings): Pair[] {
  const spansLines = hasLineBreak(sourceCode, bracketsOf(sourceCode, object));
  const spacing = spansLines ? settings.multiLine : settings.singleLine;
  const aligned = spansLines ? settings.aligned : undefined;
  const tables: Pair[][] = [[]];
  let above: Node | undefined;
  for (const property of object.properties) {
    const isPair = property.type === "Property" && hasColon(property);
    const pair = isPair ? { property, colon: indexOfCode(sourceCode, ":", property.key.range[1]), spacing } : undefined;
    if (aligned && above && skipsLine(sourceCode, above, property, pair)) tables.push([]);
    if (pair) tables.at(-1)!.push(pair);
    above = property;
  }
  return tables.flatMap((table) => (aligned ? padded(sourceCode, table, aligned) : table));
}

/** Rows form one table while only comments fill the lines between them. A pair's row is the line of its value. */
function skipsLine(sourceCode: SourceCode, above: Node, member: Node, pair: Pair | undefined): boolean {
  const top = lineOf(sourceCode, above);
  const bottom = sourceCode.getLineFromIndex(pair ? nextTokenStart(sourceCode, pair.colon + 1) : member.range[0]);
  const comments = bottom > top + 1 ? sourceCode.getCommentsBefore(member) : [];
  for (let line = top + 1, next = 0; line < bottom; line++) {
    while (next < comments.length && endLineOf(sourceCode, comments[next]!) < line) next++;
    if (next === comments.length || lineOf(sourceCode, comments[next]!) > line) return true;
  }
  return false;
}

/** Makes up for each key that is shorter than the longest. A table of one row or one line has no columns. */
function padded(sourceCode: SourceCode, table: Pair[], aligned: NonNullable<Settings["aligned"]>): Pair[] {
  if (table.length < 2) return table;
  if (!hasLineBreak(sourceCode, [table[0]!.property.range[0], table.at(-1)!.property.range[1]])) return table;
  const side = aligned.on === "colon" ? "before" : "after";
  const widths = table.map(({ property, colon }) =>
    countGraphemes(sourceCode.text.slice(property.range[0], previousTokenEnd(sourceCode, colon))),
  );
  const column = widths.reduce((a, b) => Math.max(a, b)) + aligned[side];
  return table.map((pair, row) => ({ ...pair, spacing: { ...aligned, [side]: column - widths[row]! } }));
}
