/** When does this code run, compared with the moment at which a declared name gets its value? */
import type { ClassNode, Node } from "../../ast/index.js";
import { isFunction } from "../functions/functions.js";
import { isForInOrOf } from "../syntax/statements.js";
import { contains } from "../text/ranges.js";

export interface Timing {
  /**
   * Where evaluation meets the code. For the name `a`, `x` is `"above"` in `x; let a`, in the `"initializer"` in
   * `let a = x` and in `class a extends x {}`, and `"after"` in `let a; x`.
   */
  place: "above" | "initializer" | "after";
  /** The code and its ancestors, innermost first, as far as they do not contain the name. */
  path: Node[];
}

/** The smallest node that holds both the code and the name decides which of the two comes first. */
export function timingOf(code: Node, name: Node): Timing {
  const path = [code];
  let branch = code;
  while (branch.parent!.type !== "Program" && !contains(branch.parent!, name)) path.push((branch = branch.parent!));
  const fork = branch.parent!;
  if (fork.type === "ClassDeclaration" || fork.type === "ClassExpression") {
    if (fork.id === name) return { place: definesClass(fork, path) ? "initializer" : "after", path };
  }
  if (branch === valueBoundBy(fork)) return { place: "initializer", path };
  return { place: branch.range[0] < name.range[0] ? "above" : "after", path };
}

/** The offset from which all code is `"after"` a name. It spares most references the search of `timingOf`. */
export function endOfBinding(name: Node): number {
  let end = name.range[1];
  for (let node = name.parent; node && !isFunction(node) && node.type !== "BlockStatement"; node = node.parent) {
    const isOwnClass = (node.type === "ClassDeclaration" || node.type === "ClassExpression") && node.id === name;
    end = Math.max(end, (isOwnClass ? node : valueBoundBy(node))?.range[1] ?? end);
  }
  return end;
}

/** Whether the code waits for a call or a `new`, by which time the name may have its value. */
export function isDeferred({ path }: Timing): boolean {
  return path.some((node) => {
    const parent = node.parent!;
    const isFieldValue =
      (parent.type === "PropertyDefinition" || parent.type === "AccessorProperty") && parent.value === node;
    if (isFieldValue && !parent.static) return true;
    if (!isFunction(node)) return false;
    // An async function may go on later, and a generator starts later.
    return node.async || node.generator || parent.type !== "CallExpression" || parent.callee !== node;
  });
}

/** In `a = x` and `for (a of x)`, the right side is evaluated before the left side is bound. */
function valueBoundBy(node: Node): Node | null | undefined {
  if (node.type === "VariableDeclarator") return node.init;
  return node.type === "AssignmentPattern" || isForInOrOf(node) ? node.right : undefined;
}

/**
 * A class is bound once its base and the heads of its members are evaluated (ECMA-262, ClassDefinitionEvaluation).
 * The code in its members runs after that, and so do its own decorators in TypeScript.
 */
function definesClass(node: ClassNode, path: Node[]): boolean {
  const [branch, member, part] = path.toReversed();
  if (branch !== node.body) return branch?.type !== "Decorator";
  return member?.type !== "StaticBlock" && !(member && "value" in member && member.value === part);
}
