/** How often the annotations of a signature or a class use a type parameter. This asks the compiler nothing. */
import type { Node } from "../../../ast/index.js";
import type { SourceCode } from "../../../define-rule.js";
import { variableDeclaredBy } from "../../../helpers/scopes/variables.js";
import { referencedName } from "../../../helpers/typescript/type-syntax.js";

/** Two uses relate two places. One use can be worth two: `Set<T>` both takes and gives a `T`. */
export const ENOUGH = 2;

const ARRAY_NAMES = new Set(["Array", "ReadonlyArray"]);

/** The worth of one reference to a type parameter of `owner`. A reference in code that runs has none. */
export function worthOfReference(sourceCode: SourceCode, reference: Node, owner: Node): number {
  const path: Node[] = [];
  for (let node = reference.parent; node && node !== owner; node = node.parent) path.push(node);
  if (path.some(isImplementation)) return 0;
  const isClass = owner.type === "ClassDeclaration" || owner.type === "ClassExpression";
  const isRepeated = path.some(
    (node, index) =>
      (node.type === "TSTypeParameterInstantiation" && !isList(node.parent)) ||
      // It is both a parameter and a field.
      (isClass && node.type === "TSParameterProperty") ||
      (index > 0 && isList(node) && (isClass || isMutableResult(node))) ||
      isQueried(sourceCode, node),
  );
  return isRepeated ? ENOUGH : 1;
}

/** The body of a function, the initializer of a field or a default value. */
function isImplementation(node: Node): boolean {
  const parent = node.parent!;
  if (parent.type === "PropertyDefinition" || parent.type === "AccessorProperty") return parent.value === node;
  if (parent.type === "AssignmentPattern") return parent.right === node;
  return node.type === "StaticBlock" || ("params" in parent && "body" in parent && parent.body === node);
}

function isList(node: Node): boolean {
  return node.type === "TSArrayType" || node.type === "TSTupleType" || ARRAY_NAMES.has(referencedName(node) ?? "");
}

/** The caller can both read and fill an array that it gets back. */
function isMutableResult(list: Node): boolean {
  if (referencedName(list) === "ReadonlyArray" || list.parent?.type === "TSTypeOperator") return false;
  let node = list;
  while (node.type !== "TSTypeAnnotation" && node.parent) node = node.parent;
  return !!node.parent && "returnType" in node.parent && node.parent.returnType === node;
}

/** Whether a node is a parameter whose type the same signature repeats with `typeof`. */
function isQueried(sourceCode: SourceCode, node: Node): boolean {
  const references = node.type === "Identifier" ? variableDeclaredBy(sourceCode, node)?.references : undefined;
  const signature = node.parent!;
  const end = "body" in signature && signature.body && "range" in signature.body ? signature.body.range[0] : Infinity;
  return (
    references?.some(({ identifier }) => identifier.parent.type === "TSTypeQuery" && identifier.range[0] < end) ?? false
  );
}
