import type { Node } from "../../ast/index.js";
import { stringValueOf } from "../../helpers/syntax/literals.js";
import { unwrap } from "../../helpers/syntax/wrappers.js";
import { isAmbientDefinition } from "../../helpers/typescript/ambient.js";
import type { Definition, Scope, Variable } from "../../scope/types.js";

/** Whether two variables of one name, in an inner and an outer scope, stand for one thing, so that nothing is hidden. */
export function isSameThing(inner: Variable, outer: Variable, filename: string): boolean {
  const subjects = outer.defs.flatMap(subjectsOf);
  return (
    inner.defs.some(({ type, node }) => (type === "ClassName" || type === "FunctionName") && subjects.includes(node)) ||
    describesExisting(inner, outer, filename)
  );
}

/** The nodes that a declaration can give its name to: the class in `class A {}`, `b` and `c` in `let a = b || c`. */
function subjectsOf({ type, name: { parent }, node }: Definition): Node[] {
  if (type === "ClassName") return [node];
  if (parent.type === "AssignmentPattern") return alternativesOf(parent.right);
  return parent.type === "VariableDeclarator" && parent.init ? alternativesOf(parent.init) : [];
}

function alternativesOf(expression: Node): Node[] {
  const node = unwrap(expression);
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate].flatMap(alternativesOf);
  return node.type === "LogicalExpression" ? [node.left, node.right].flatMap(alternativesOf) : [node];
}

/** TypeScript's `declare` adds to what exists: a global, or the export of a module that the file also imports. */
function describesExisting(inner: Variable, { defs: [definition] }: Variable, filename: string): boolean {
  const source = definition?.parent?.type === "ImportDeclaration" ? definition.parent.source.value : undefined;
  for (let scope: Scope | null = inner.scope; scope; scope = scope.upper) {
    if (scope.block.type !== "TSModuleDeclaration") continue;
    const { kind, id } = scope.block;
    if (kind === "global" || (source !== undefined && scope === inner.scope && stringValueOf(id) === source))
      return true;
  }
  return /\.d\.[cm]?ts$/.test(filename) && inner.defs.some(isAmbientDefinition);
}
