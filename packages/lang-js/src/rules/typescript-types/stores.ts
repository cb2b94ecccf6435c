/** The places where a file puts a value into a variable or a property. */
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { initializationsOf } from "../../helpers/typescript/initializations.js";
import { propertyTypeOf, typeArgumentsOf } from "../../types/questions/members.js";
import { isAny } from "../../types/questions/parts.js";
import type { Types } from "../../types/types.js";
import type { Type } from "../../types/typescript.js";
import { acceptedAsMethod } from "./no-misused-promises/void-slots.js";

export interface Store {
  /** The code that a report shows. */
  node: Node;
  value: Node;
  /** The name or the pattern that gets the value. */
  target?: Node;
  /** It costs a request, so ask only about a suspect value. */
  declaredType: () => Type | undefined;
}

export function storesIn(sourceCode: SourceCode, types: Types): Store[] {
  const declarations = [...initializationsOf(sourceCode).values()]
    .filter(({ kind }) => kind !== "parameter")
    .map(({ node, value, annotation }): Store => {
      const target = node.type === "VariableDeclarator" ? node.id : undefined;
      return { node, value, target, declaredType: () => annotation && types.typeOf(target ?? annotation) };
    });
  const assignments = [
    ...sourceCode.getNodesOfType("AssignmentPattern"),
    ...sourceCode.getNodesOfType("AssignmentExpression").filter(({ operator }) => operator === "="),
  ].map((node): Store => ({ node, value: node.right, target: node.left, declaredType: () => types.typeOf(node.left) }));
  // The value of an accessor is not its function, but what the property gives.
  const properties = sourceCode
    .getNodesOfType("Property")
    .filter(({ parent }) => parent.type === "ObjectExpression")
    .map((node): Store =>
      node.kind === "init"
        ? { node, value: node.value, declaredType: () => types.contextualTypeOf(node.value) }
        : { node, value: node, declaredType: () => acceptedAsMethod(types, node).find(Boolean) },
    );
  const attributes = sourceCode
    .getNodesOfType("JSXExpressionContainer")
    .filter(({ parent }) => parent.type === "JSXAttribute")
    .map(({ expression: node }): Store => ({ node, value: node, declaredType: () => types.contextualTypeOf(node) }));

  return [...declarations, ...assignments, ...properties, ...attributes];
}

interface Piece {
  node: Node;
  type: Type;
}

/** A pattern and the targets in it at any depth, each with the type of its part of the value, where that is known. */
export function piecesOf(types: Types, node: Node, type: Type | undefined): Piece[] {
  if (!type || node.type === "RestElement") return [];
  const pieces: Piece[] = [{ node, type }];
  if (node.type === "ArrayPattern" && type.isTupleType()) {
    const elements = typeArgumentsOf(types, type);
    pieces.push(...node.elements.flatMap((each, index) => (each ? piecesOf(types, each, elements[index]) : [])));
  }
  for (const property of node.type === "ObjectPattern" && !isAny(type) ? node.properties : []) {
    const name = staticPropertyName(property);
    if (property.type === "Property" && name !== undefined)
      pieces.push(...piecesOf(types, property.value, propertyTypeOf(types, type, name)));
  }
  return pieces;
}
