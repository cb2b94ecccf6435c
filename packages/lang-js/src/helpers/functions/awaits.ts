import type { FunctionNode, Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { statementsOf } from "../syntax/statements.js";
import { enclosingFunction } from "./functions.js";

/** Whether a function is async and has code, but no `await` of any kind outside the functions in it. */
export function lacksAwait(sourceCode: SourceCode, node: FunctionNode): boolean {
  return node.async && statementsOf(node.body)?.length !== 0 && !awaitsIn(sourceCode, node);
}

/** Whether a function has an `await`, a `for await` or an `await using` of its own. */
export function awaitsIn(sourceCode: SourceCode, node: FunctionNode): boolean {
  return sourceCode.memo(findAwaitingFunctions).has(node);
}

function findAwaitingFunctions(sourceCode: SourceCode): Set<Node | undefined> {
  const awaits = [
    ...sourceCode.getNodesOfType("AwaitExpression"),
    ...sourceCode.getNodesOfType("ForOfStatement").filter((loop) => loop.await),
    ...sourceCode.getNodesOfType("VariableDeclaration").filter(({ kind }) => kind === "await using"),
  ];
  return new Set(awaits.map(enclosingFunction));
}
