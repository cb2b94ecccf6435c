/** The places where a value is given to something that has a type, and what does not fit there although it compiles. */
import type { Listeners } from "@polyglint/core";
import type { Node } from "../../ast/index.js";
import { isFunction } from "../../helpers/functions/functions.js";
import { isLogicalAssignmentOperator } from "../../helpers/syntax/operators.js";
import { referencedName } from "../../helpers/typescript/type-syntax.js";
import type { JsSyntax } from "../../syntax.js";
import { memoized } from "../../types/memo.js";
import { builtInNamesOf } from "../../types/questions/built-ins.js";
import { isArray } from "../../types/questions/collections.js";
import { targetOf, typeArgumentsOf } from "../../types/questions/members.js";
import { constrainedMembers, isPrimitive, unionMembers } from "../../types/questions/parts.js";
import type { Types } from "../../types/types.js";
import type { Type } from "../../types/typescript.js";

/** How far into type arguments and properties two types are compared. */
const MAX_DEPTH = 3;

/** Calls `visit` for each value whose contextual type is that of its new place, with the code that hands it over. */
export function onHandover(visit: (value: Node, handover: Node) => void): Listeners<JsSyntax> {
  const give = (value: Node | null | undefined, handover = value): void => {
    if (value && handover && !isFunction(value)) visit(value, handover);
  };
  const giveEach = (values: readonly (Node | null)[]): void => values.forEach((value) => give(value));
  return {
    VariableDeclarator: (node) => give(node.id.typeAnnotation && node.init, node),
    PropertyDefinition: (node) => give(node.typeAnnotation && node.value, node),
    AccessorProperty: (node) => give(node.typeAnnotation && node.value, node),
    AssignmentPattern: (node) => give(node.right, node),
    AssignmentExpression(node) {
      if (node.operator === "=" || isLogicalAssignmentOperator(node.operator)) give(node.right, node);
    },
    CallExpression: (node) => giveEach(node.arguments),
    NewExpression: (node) => giveEach(node.arguments),
    TaggedTemplateExpression: (node) => giveEach(node.quasi.expressions),
    ReturnStatement: (node) => give(node.argument, node),
    YieldExpression: (node) => give(node.delegate ? null : node.argument),
    ArrowFunctionExpression: (node) => give(node.expression ? node.body : null),
    ArrayExpression: (node) => giveEach(node.elements),
    ObjectExpression({ properties }) {
      for (const each of properties) if (each.type === "Property") give(each.value, each);
    },
    JSXAttribute: ({ value }) => give(value?.type === "JSXExpressionContainer" ? value.expression : null),
    TSAsExpression: (node) => give(referencedName(node.typeAnnotation) === "const" ? null : node.expression, node),
    TSTypeAssertion: (node) => give(referencedName(node.typeAnnotation) === "const" ? null : node.expression, node),
  };
}

export function isAssertion({ type }: Node): boolean {
  return type === "TSAsExpression" || type === "TSTypeAssertion";
}

/** The expressions that can give a value its result: `a`, `b` and `c` in `test ? a : (b ?? c)`. */
export function outcomesOf(value: Node): Node[] {
  if (value.type === "ConditionalExpression") return [value.consequent, value.alternate].flatMap(outcomesOf);
  if (value.type !== "LogicalExpression") return [value];
  return (value.operator === "&&" ? [value.right] : [value.left, value.right]).flatMap(outcomesOf);
}

/** Gives the member of a union that one kind of value poses as, if the value fits no member honestly. */
export type Judge = (types: Types, source: Type, targets: readonly Type[]) => Type | undefined;

export interface Inquiry {
  judge: Judge;
  /** Whether a whole source type is accepted, whatever its single members are. */
  isExcused?: (source: Type, target: Type) => boolean;
}

/** The part of the target that the source, or a type argument or property of it, only poses as. */
export function findPosed(types: Types, source: Type, target: Type, inquiry: Inquiry, depth = 0): Type | undefined {
  if (source === target || depth > MAX_DEPTH || inquiry.isExcused?.(source, target)) return undefined;
  const targets = unionMembers(target);
  for (const member of constrainedMembers(types, source).filter((each) => !targets.includes(each))) {
    const posed = inquiry.judge(types, member, targets);
    if (posed) return posed;
    // The value may be meant for any member of the union that has matching contents.
    const inside = targets
      .map((each) => pairsIn(types, member, each))
      .filter((pairs) => pairs.length > 0)
      .map((pairs) => pairs.map(([a, b]) => findPosed(types, a, b, inquiry, depth + 1)).find(Boolean));
    if (inside.length > 0 && inside.every(Boolean)) return inside[0];
  }
  return undefined;
}

/** The types that stand in the same place in two object types. */
function pairsIn(types: Types, source: Type, target: Type): [Type, Type][] {
  if (isPrimitive(source) || !source.isObjectType() || !target.isObjectType()) return [];
  if (targetOf(source) === targetOf(target) || (isArray(types, source) && isArray(types, target))) {
    const expected = typeArgumentsOf(types, target);
    return typeArgumentsOf(types, source).map((each, index) => [each, expected[index] ?? each]);
  }
  const expected = [...propertyTypesOf(types, target)];
  const given = expected.length > 0 ? propertyTypesOf(types, source) : undefined;
  return expected.flatMap(([name, type]): [Type, Type][] => (given?.has(name) ? [[given.get(name)!, type]] : []));
}

/** Built-in types have no enums and no classes in their properties, and they are big. */
const propertyTypesOf = memoized((types: Types, type: Type): ReadonlyMap<string, Type> => {
  const properties = builtInNamesOf(types, type).size > 0 ? [] : type.getProperties();
  const found = properties.length > 0 ? types.checker.getTypeOfSymbol(properties) : [];
  return new Map(found.map((each, index) => [properties[index]!.name, each]));
});
