/** The fix that marks some names of an import as types. */
import type { Fix, Range } from "@polyglint/core";
import type * as AST from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { insertion } from "../../../helpers/fixes/edits.js";
import { statementsOf } from "../../../helpers/syntax/statements.js";
import { contains, type Ranged } from "../../../helpers/text/ranges.js";
import { nextTokenStart, previousTokenEnd } from "../../../helpers/text/scan.js";
import { isTypeOnly } from "../../../helpers/typescript/type-imports.js";

/** A specifier with the comments and the white space around it, up to the next comma, brace or keyword. */
interface Slot {
  range: Range;
  text: string;
  isType: boolean;
}

/** One `import type` has either a default, a namespace or braces, so a statement may become as many as three. */
export function markAsTypes(
  sourceCode: SourceCode,
  node: AST.ImportDeclaration,
  types: AST.ImportClause[],
  isInline: boolean,
): Fix[] | null {
  const { text, lineEnd } = sourceCode;
  if (isInline && types.every(isNamed)) return types.map(({ range }) => insertion(range[0], "type "));

  const slotOf = (specifier: AST.ImportClause): Slot => {
    const range: Range = [
      previousTokenEnd(sourceCode, specifier.range[0]),
      nextTokenStart(sourceCode, specifier.range[1]),
    ];
    return { range, text: text.slice(...range), isType: types.includes(specifier) };
  };
  const named = node.specifiers.filter(isNamed).map(slotOf);
  const lone = node.specifiers.filter((specifier) => !isNamed(specifier)).map(slotOf);
  const from = sourceCode.getTokenBefore(node.source)!;
  const [movedNames, keptNames] = splitNames(sourceCode, named);
  const brace = keptNames ? named[0]!.range[0] - 1 : from.range[0];
  const beforeBrace: Range = [keptNames ? previousTokenEnd(sourceCode, brace) : brace, brace];
  if (!survivesRearranging(sourceCode, [node.range[0], from.range[0]], lone, [...named, { range: beforeBrace }]))
    return null;

  const kept = [
    ...lone.filter(({ isType }) => !isType).map((slot) => slot.text.trim()),
    ...(keptNames ? [`${text.slice(...beforeBrace).trimStart()}{${keptNames}}`] : []),
  ];
  const moved = lone
    .filter(({ isType }) => isType)
    .map((slot) => `type ${slot.text.trim()}`)
    .reverse();
  const host = movedNames && !isInline && kept.length + moved.length > 0 ? typeImportBeside(node) : undefined;
  if (movedNames && !host) moved.unshift(isInline ? inlineClause(named) : `type {${movedNames}}`);

  const clauses = kept.length > 0 ? [...moved, kept.join(", ")] : moved;
  const ending = ` from ${sourceCode.getText(node.source)};${lineEnd}${indentationOf(sourceCode, node)}`;
  const edit: Fix = {
    range: [node.range[0], from.range[0]],
    text: `${clauses.map((clause) => `import ${clause}`).join(ending)} `,
  };
  return host ? [edit, appendNames(sourceCode, host, movedNames)] : [edit];
}

function isNamed({ type }: AST.ImportClause): boolean {
  return type === "ImportSpecifier";
}

/** Comments move with their slot. One outside all slots would be lost, and a `//` in a trimmed slot would swallow code. */
function survivesRearranging(sourceCode: SourceCode, range: Range, trimmed: Ranged[], whole: Ranged[]): boolean {
  return sourceCode
    .getCommentsInside({ range })
    .every((comment) =>
      (comment.type === "Line" ? whole : [...trimmed, ...whole]).some((slot) => contains(slot, comment)),
    );
}

/** The text between the braces for the types, and for the other names. The latter keep the way in which the list ends. */
function splitNames(sourceCode: SourceCode, slots: Slot[]): [moved: string, kept: string] {
  const last = slots.at(-1);
  if (!last) return ["", ""];
  const { text } = sourceCode;
  const end = last.range[1];
  const trailingComma = text[end] === "," ? text.slice(end, nextTokenStart(sourceCode, end + 1)) : "";
  const join = (isType: boolean): string =>
    slots
      .filter((slot) => slot.isType === isType)
      .map((slot) => slot.text)
      .join(",");
  const [moved, kept] = [join(true), join(false)];
  if (!kept) return [moved + trailingComma, ""];
  return [moved, kept + (last.isType ? /\s*$/.exec(last.text + trailingComma)![0] : trailingComma)];
}

function inlineClause(slots: Slot[]): string {
  const names = slots.filter(({ isType }) => isType).map(({ text }) => `type ${text.trimStart().replace(/ +$/, "")}`);
  return `{${names.join(", ")}}`;
}

/** An `import type { … }` from the same module. */
function typeImportBeside(node: AST.ImportDeclaration): AST.ImportDeclaration | undefined {
  return statementsOf(node.parent)
    ?.filter((statement) => statement.type === "ImportDeclaration")
    .find((other) => other.source.value === node.source.value && isTypeOnly(other) && other.specifiers.every(isNamed));
}

function appendNames(sourceCode: SourceCode, host: AST.ImportDeclaration, names: string): Fix {
  const brace = sourceCode.getTokenBefore(host.source, { skip: 1 })!;
  const isOpen = /^[{,]$/.test(sourceCode.getTokenBefore(brace)!.value);
  return insertion(brace.range[0], isOpen ? names : `,${names}`);
}

function indentationOf(sourceCode: SourceCode, node: AST.Node): string {
  return /^\s*/.exec(sourceCode.lines[sourceCode.getLineFromIndex(node.range[0]) - 1]!)![0];
}
