import type { Fix, Fixer } from "@polyglint/core";
import type * as AST from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { LINE_BREAK } from "../../../helpers/text/lines.js";
import { indexOfCode, nextTokenStart } from "../../../helpers/text/scan.js";
import { isInStatementList, siblingStatement } from "../../../helpers/syntax/statements.js";

/** The statement right before a declaration, if that is a declaration of the same kind. */
export function previousOfKind(node: AST.VariableDeclaration): AST.VariableDeclaration | undefined {
  if (node.parent.type === "SwitchCase") return undefined;
  const previous = siblingStatement(node, -1);
  return previous?.type === "VariableDeclaration" && previous.kind === node.kind ? previous : undefined;
}

export function* joinWithPrevious(fixer: Fixer, sourceCode: SourceCode, node: AST.VariableDeclaration): Generator<Fix> {
  const previous = previousOfKind(node);
  if (!previous || Boolean(node.declare) !== Boolean(previous.declare)) return;
  const end = previous.range[1];
  yield fixer.replaceTextRange([sourceCode.text[end - 1] === ";" ? end - 1 : end, end], ",");
  for (const keyword of keywordsOf(node).split(" ")) {
    const start = indexOfCode(sourceCode, keyword, node.range[0]);
    yield fixer.removeRange([start, start + keyword.length]);
  }
}

export function* split(fixer: Fixer, sourceCode: SourceCode, node: AST.VariableDeclaration): Generator<Fix> {
  const isExported = node.parent.type === "ExportNamedDeclaration";
  if (!isExported && !isInStatementList(node)) return;
  const keywords = `${isExported ? "export " : ""}${keywordsOf(node)}`;
  for (const declarator of node.declarations.slice(0, -1)) {
    const comma = nextTokenStart(sourceCode, declarator.range[1]);
    const next = nextTokenStart(sourceCode, comma + 1);
    const gap = sourceCode.text.slice(comma + 1, next);
    const staysInFront = gap.trim() !== "" || LINE_BREAK.test(gap);
    yield fixer.replaceTextRange([comma, next], staysInFront ? `;${gap}${keywords} ` : `; ${keywords}${gap || " "}`);
  }
}

function keywordsOf({ declare, kind }: AST.VariableDeclaration): string {
  return declare ? `declare ${kind}` : kind;
}
