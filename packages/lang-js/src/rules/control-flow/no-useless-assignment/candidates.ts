/** A code path is costly, and syntax alone shows for most variables that each of their values is read. */
import type { Node } from "../../../ast/index.js";
import { statementsOf } from "../../../helpers/syntax/statements.js";
import { contains } from "../../../helpers/text/ranges.js";
import type { Reference, Variable } from "../../../scope/types.js";
import { type Write, writeOf } from "./writes.js";

/** Each write costs a pass over the references, so with more of them the code path is cheaper. */
const MAX_WRITES_BY_SYNTAX = 8;

/** Whether all reads of a variable can be followed, and a write could miss them all. */
export function isCandidate(variable: Variable, hasDeadCode: boolean): boolean {
  const { references, defs } = variable;
  if (defs.length === 0 || variable.eslintUsed) return false;
  const writes: Write[] = [];
  let isRead = false;
  for (const reference of references) {
    // A parameter and a loop's variable are no assignments.
    const write = reference.isWrite() && writeOf(reference.identifier);
    if (write) writes.push(write);
    if (!reference.isRead()) continue;
    if (canReadAtAnyTime(reference, variable)) return false;
    isRead = true;
  }
  if (!isRead || writes.length === 0) return false;
  const canTell = !hasDeadCode && writes.length <= MAX_WRITES_BY_SYNTAX;
  return !canTell || !writes.every(({ node }) => isPlainlyRead(node, references));
}

/** An inner function reads when it is called, and `export { a }` lets other modules read. */
function canReadAtAnyTime({ from, identifier }: Reference, { scope }: Variable): boolean {
  return from.variableScope !== scope.variableScope || identifier.parent.type === "ExportSpecifier";
}

/** Whether a read follows that can only be reached through the write, with no other write on the way. */
function isPlainlyRead(write: Node, references: readonly Reference[]): boolean {
  const isWrapped = write.type === "VariableDeclarator" || write.parent!.type === "ExpressionStatement";
  const step = isWrapped ? write.parent! : write;
  const parent = step.parent!;
  const end = write.range[1];

  if (parent.type === "ForStatement") {
    const { init, test, update } = parent;
    if (!test || (step !== init && step !== update)) return false;
    const isTested = references.some((reference) => reference.isRead() && contains(test, reference.identifier));
    return isTested && !isWrittenIn(references, end, step.range[1]) && !isWrittenIn(references, ...test.range);
  }

  const read = references.find((reference) => reference.isRead() && reference.identifier.range[0] >= end);
  if (!read || !statementsOf(parent)) return false;
  let statement: Node | null | undefined = read.identifier;
  while (statement && statement.parent !== parent) statement = statement.parent;
  return statement != null && !isWrittenIn(references, end, statement.range[1]);
}

function isWrittenIn(references: readonly Reference[], start: number, end: number): boolean {
  return references.some((reference) => {
    const [offset] = reference.identifier.range;
    return offset >= start && offset < end && reference.isWrite();
  });
}
