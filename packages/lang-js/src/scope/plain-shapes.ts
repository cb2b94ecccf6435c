/**
 * Two kinds of node mislead @typescript-eslint/scope-manager. One is a cast that is written to: the library takes the `T`
 * of `[a as T] = b` for a variable, and misses the write in `(a as unknown as T) = b`. The other is the tag `<this>`.
 */
import type { JSXIdentifier, Node } from "../ast/index.js";
import type { SourceCode } from "../define-rule.js";
import { isTypeWrapper, unwrap } from "../helpers/syntax/wrappers.js";

const MISREAD = [
  "JSXIdentifier",
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSTypeAssertion",
  "TSNonNullExpression",
] as const;

/** While `analyze` runs, each such node has a shape with the same references, which the library knows. */
export function withPlainShapes<Result>(sourceCode: SourceCode, analyze: () => Result): Result {
  const changes = MISREAD.flatMap((type): readonly Node[] => sourceCode.getNodesOfType(type)).flatMap((node) => {
    const shape = node.type === "JSXIdentifier" ? shapeForTag(node) : shapeForCast(node);
    return shape ? { node, shape, original: { ...node } } : [];
  });
  for (const { node, shape } of changes) Object.assign(node, shape);
  try {
    return analyze();
  } finally {
    for (const { node, shape, original } of changes) {
      for (const key of Object.keys(shape)) if (!(key in original)) Reflect.deleteProperty(node, key);
      Object.assign(node, original);
    }
  }
}

function shapeForTag({ name, parent }: JSXIdentifier): object | undefined {
  return name === "this" && parent.type !== "JSXMemberExpression" ? { type: "ThisExpression" } : undefined;
}

function shapeForCast(cast: Node): object | undefined {
  const place = placeOf(cast);
  if (!place) return undefined;
  const types: Node[] = [];
  for (let node = cast; isTypeWrapper(node); node = node.expression)
    if ("typeAnnotation" in node) types.push(node.typeAnnotation);
  const asTypes = { type: "TSAsExpression", typeAnnotation: { type: "TSTupleType", elementTypes: types } };
  const target = unwrap(cast);
  if (place === "alone") return target.type === "Identifier" ? { ...asTypes, expression: target } : undefined;
  // As if it were `[a, (0 as [T]).b]`.
  const member = { type: "MemberExpression", computed: false, object: { ...asTypes, expression: { type: "Literal" } } };
  return { type: "ArrayPattern", elements: [target, member], typeAnnotation: null };
}

/** How a cast is written to, if it is. The head of a loop is read as a pattern. */
function placeOf(cast: Node): "alone" | "pattern" | undefined {
  const parent = cast.parent!;
  switch (parent.type) {
    case "UpdateExpression":
      return "alone";
    case "AssignmentExpression":
      return parent.left === cast ? "alone" : undefined;
    case "ArrayPattern":
    case "RestElement":
      return "pattern";
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === cast ? "pattern" : undefined;
    case "Property":
      return parent.value === cast && parent.parent.type === "ObjectPattern" ? "pattern" : undefined;
    default:
      return undefined;
  }
}
