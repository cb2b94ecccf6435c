/** Moves the statements of an `else` branch out, so that they follow the whole `if` statement. */
import type { Fix, Fixer, Range } from "@polyglint/core";
import type { IfStatement, Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { staysApart } from "../../../helpers/fixes/replace-statement.js";
import { usesEval } from "../../../helpers/scopes/eval.js";
import { findVariable } from "../../../helpers/scopes/variables.js";
import { statementsOf } from "../../../helpers/syntax/statements.js";
import { contains } from "../../../helpers/text/ranges.js";
import { nextTokenStart } from "../../../helpers/text/scan.js";
import type { Scope } from "../../../scope/types.js";

export type IfElse = IfStatement & { alternate: Node };

/** Null if the result would not parse as the same statements, or if a name in it would mean something else. */
export function moveOut(sourceCode: SourceCode, fixer: Fixer, statement: IfElse): Fix[] | null {
  const { consequent, alternate } = statement;
  const destination = sourceCode.getScope(statement);
  if (!keepsStatements(sourceCode, statement) || !keepsNames(sourceCode, alternate, destination)) return null;

  const keyword = nextTokenStart(sourceCode, consequent.range[1]);
  const keywordAndSpace = /^else\s*/.exec(sourceCode.text.slice(keyword, alternate.range[0]))![0];
  const [start, end] = alternate.range;
  const removed: Range[] = [[keyword, keyword + keywordAndSpace.length]];
  if (alternate.type === "BlockStatement") removed.push([start, start + 1], [end - 1, end]);
  // The empty edits keep other fixes of this pass out of the scope. They could move the same name into it.
  const { block } = destination;
  return [
    fixer.insertTextBefore(block, ""),
    ...removed.map((range) => fixer.removeRange(range)),
    fixer.insertTextAfter(block, ""),
  ];
}

/** Whether the branch has a `using` declaration, whose resource would be disposed of later. */
export function holdsResource({ alternate }: IfElse): boolean {
  return (statementsOf(alternate) ?? []).some(
    (node) => node.type === "VariableDeclaration" && node.kind.endsWith("using"),
  );
}

/** The move joins the text at two seams: where `else {` was, and where `}` was. */
function keepsStatements(sourceCode: SourceCode, { consequent, alternate }: IfElse): boolean {
  if (alternate.type !== "BlockStatement") return staysApart(sourceCode, consequent, alternate.range[0]);
  const following = nextTokenStart(sourceCode, alternate.range[1]);
  const { body } = alternate;
  return (
    staysApart(sourceCode, consequent, body[0]?.range[0] ?? following) &&
    staysApart(sourceCode, body.at(-1) ?? consequent, following)
  );
}

/** A moved declaration hides what its name has meant in the destination. That is safe if the name is not used there. */
function keepsNames(sourceCode: SourceCode, branch: Node, destination: Scope): boolean {
  // `else function f() {}` defines the function only when the branch runs. Elsewhere it would be hoisted.
  if (branch.type === "FunctionDeclaration") return false;
  const moved = (branch.type === "BlockStatement" && sourceCode.scopeManager.acquire(branch)?.variables) || [];
  if (moved.length > 0 && usesEval(sourceCode, destination)) return false;
  // The parameter of a `catch` may not be declared again in its block.
  const { block } = destination;
  const region = block.parent?.type === "CatchClause" ? block.parent : block;
  const ownName = "id" in region ? region.id : undefined;
  return moved.every(({ name }) =>
    mentionsOf(destination, name).every((node) => node === ownName || !contains(region, node)),
  );
}

/** All declarations and uses of what a name means in a scope. */
function mentionsOf(scope: Scope, name: string): Node[] {
  const variable = findVariable(scope, name);
  const references = [...(variable?.references ?? []), ...scope.through].map(({ identifier }) => identifier);
  return [...(variable?.identifiers ?? []), ...references.filter((identifier) => identifier.name === name)];
}
