/**
 * The type predicates of graphql-js, for rules. Its own use `instanceof`, which fails on the types of another copy of
 * the library, and the executable that gives a rule its schema has a copy of its own. These go by the name of the class.
 */
import type { GraphQLAbstractType, GraphQLArgument, GraphQLCompositeType, GraphQLDirective } from "graphql";
import type { GraphQLEnumType, GraphQLInputField, GraphQLInputObjectType, GraphQLInputType } from "graphql";
import type { GraphQLInterfaceType, GraphQLLeafType, GraphQLList, GraphQLNamedInputType } from "graphql";
import type { GraphQLNamedOutputType, GraphQLNamedType, GraphQLNonNull, GraphQLNullableType } from "graphql";
import type { GraphQLObjectType, GraphQLOutputType, GraphQLScalarType, GraphQLSchema, GraphQLType } from "graphql";
import type { GraphQLUnionType, GraphQLWrappingType } from "graphql";

// These compare names, so they work on any copy's types as they are.
export { isIntrospectionType, isSpecifiedDirective, isSpecifiedScalarType } from "graphql";

type Absent = null | undefined;

function classOf(value: unknown): unknown {
  return (value as { [Symbol.toStringTag]?: unknown } | Absent)?.[Symbol.toStringTag];
}

export function isSchema(value: unknown): value is GraphQLSchema {
  return classOf(value) === "GraphQLSchema";
}

export function isDirective(value: unknown): value is GraphQLDirective {
  return classOf(value) === "GraphQLDirective";
}

export function isScalarType(type: unknown): type is GraphQLScalarType {
  return classOf(type) === "GraphQLScalarType";
}

export function isObjectType(type: unknown): type is GraphQLObjectType {
  return classOf(type) === "GraphQLObjectType";
}

export function isInterfaceType(type: unknown): type is GraphQLInterfaceType {
  return classOf(type) === "GraphQLInterfaceType";
}

export function isUnionType(type: unknown): type is GraphQLUnionType {
  return classOf(type) === "GraphQLUnionType";
}

export function isEnumType(type: unknown): type is GraphQLEnumType {
  return classOf(type) === "GraphQLEnumType";
}

export function isInputObjectType(type: unknown): type is GraphQLInputObjectType {
  return classOf(type) === "GraphQLInputObjectType";
}

export function isListType(type: GraphQLInputType): type is GraphQLList<GraphQLInputType>;
export function isListType(type: GraphQLOutputType): type is GraphQLList<GraphQLOutputType>;
export function isListType(type: unknown): type is GraphQLList<GraphQLType>;
export function isListType(type: unknown): boolean {
  return classOf(type) === "GraphQLList";
}

export function isNonNullType(type: GraphQLInputType): type is GraphQLNonNull<GraphQLInputType>;
export function isNonNullType(type: GraphQLOutputType): type is GraphQLNonNull<GraphQLOutputType>;
export function isNonNullType(type: unknown): type is GraphQLNonNull<GraphQLType>;
export function isNonNullType(type: unknown): boolean {
  return classOf(type) === "GraphQLNonNull";
}

/** A scalar or an enum: a type that takes no selections. */
export function isLeafType(type: unknown): type is GraphQLLeafType {
  return isScalarType(type) || isEnumType(type);
}

/** An interface or a union. */
export function isAbstractType(type: unknown): type is GraphQLAbstractType {
  return isInterfaceType(type) || isUnionType(type);
}

/** An object type, an interface or a union: a type that needs selections. */
export function isCompositeType(type: unknown): type is GraphQLCompositeType {
  return isObjectType(type) || isAbstractType(type);
}

/** `[T]` or `T!`. */
export function isWrappingType(type: unknown): type is GraphQLWrappingType {
  return isListType(type) || isNonNullType(type);
}

export function isNamedType(type: unknown): type is GraphQLNamedType {
  return isLeafType(type) || isCompositeType(type) || isInputObjectType(type);
}

export function isType(type: unknown): type is GraphQLType {
  return isNamedType(type) || isWrappingType(type);
}

export function isNullableType(type: unknown): type is GraphQLNullableType {
  return isNamedType(type) || isListType(type);
}

/** Whether an argument or a variable may have the type. */
export function isInputType(type: unknown): type is GraphQLInputType {
  const named = isType(type) && getNamedType(type);
  return isLeafType(named) || isInputObjectType(named);
}

/** Whether a field of an object may have the type. */
export function isOutputType(type: unknown): type is GraphQLOutputType {
  const named = isType(type) && getNamedType(type);
  return isLeafType(named) || isCompositeType(named);
}

/** Whether it is non-null and has no default. */
export function isRequiredArgument({ type, defaultValue }: GraphQLArgument | GraphQLInputField): boolean {
  return defaultValue === undefined && isNonNullType(type);
}

export const isRequiredInputField: (field: GraphQLInputField) => boolean = isRequiredArgument;

/** `User` for `[User!]!`. */
export function getNamedType(type: GraphQLInputType): GraphQLNamedInputType;
export function getNamedType(type: GraphQLOutputType): GraphQLNamedOutputType;
export function getNamedType(type: GraphQLType): GraphQLNamedType;
export function getNamedType(type: GraphQLType | Absent): GraphQLNamedType | undefined;
export function getNamedType(type: GraphQLType | Absent): GraphQLNamedType | undefined {
  return isWrappingType(type) ? getNamedType(type.ofType) : (type ?? undefined);
}

/** `[User!]` for `[User!]!`. */
export function getNullableType<T extends GraphQLNullableType>(type: T | GraphQLNonNull<T>): T;
export function getNullableType(type: GraphQLType | Absent): GraphQLNullableType | undefined;
export function getNullableType(type: GraphQLType | Absent): GraphQLType | undefined {
  return isNonNullType(type) ? type.ofType : (type ?? undefined);
}
