import type * as AST from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { LINE_BREAK } from "../../../helpers/text/lines.js";
import { contains } from "../../../helpers/text/ranges.js";
import { nextTokenStart, previousTokenEnd } from "../../../helpers/text/scan.js";
import type { Scope } from "../../../scope/types.js";

const RISKY_START = /[([/+`-]/;

/** Whether the code of an `else` means the same once it stands after the whole `if` statement. */
export function canUnwrap(
  sourceCode: SourceCode,
  statement: AST.IfStatement,
  consequent: AST.Node,
  alternate: AST.Node,
): boolean {
  if (alternate.type === "FunctionDeclaration") return false;
  return !joinsNeighbours(sourceCode, consequent, alternate) && !movesClashingName(sourceCode, statement, alternate);
}

function joinsNeighbours(sourceCode: SourceCode, consequent: AST.Node, alternate: AST.Node): boolean {
  const { text } = sourceCode;
  const isBlock = alternate.type === "BlockStatement";
  const start = isBlock ? nextTokenStart(sourceCode, alternate.range[0] + 1) : alternate.range[0];
  const isOpenBefore = consequent.type !== "BlockStatement" && text[consequent.range[1] - 1] !== ";";
  if (isOpenBefore && RISKY_START.test(text.charAt(start))) return true;

  // As in ESLint, a bare statement is judged like a block, by what stands before its last character.
  const end = previousTokenEnd(sourceCode, alternate.range[1] - 1);
  const next = nextTokenStart(sourceCode, alternate.range[1]);
  if (text[end - 1] === ";" || next === text.length || text[next] === "}") return false;
  return RISKY_START.test(text.charAt(next)) || !LINE_BREAK.test(text.slice(end, next));
}

function movesClashingName(sourceCode: SourceCode, statement: AST.IfStatement, alternate: AST.Node): boolean {
  const inner = alternate.type === "BlockStatement" ? sourceCode.scopeManager.acquire(alternate) : null;
  if (!inner?.variables.length) return false;
  const outer = sourceCode.getScope(statement);
  return inner.variables.some(({ name }) => isTaken(outer, name));
}

function isTaken(scope: Scope, name: string): boolean {
  const own = scope.set.get(name);
  if (own && (own.defs.length > 0 || own.references.length > 0)) return true;
  if (scope.upper?.type === "catch" && scope.block.parent === scope.upper.block && scope.upper.set.has(name))
    return true;
  if (scope.through.some(({ identifier }) => identifier.name === name)) return true;
  // A `var` cannot be hoisted past a `let` of its name.
  return scope.variableScope.set.get(name)?.defs.some(({ node }) => contains(scope.block, node)) ?? false;
}
