/** Where the type of an expression is not the whole truth about `undefined`. */
import type { MemberExpression, Node } from "../../../ast/index.js";
import { skipChain } from "../../../helpers/syntax/wrappers.js";
import { memoized } from "../../../types/memo.js";
import { alternativesOf, isAbsent, mayHold } from "../../../types/questions/alternatives.js";
import { isArray } from "../../../types/questions/collections.js";
import { propertyOf, propertyTypeOf } from "../../../types/questions/members.js";
import { returnTypesOf } from "../../../types/questions/signatures.js";
import type { Types } from "../../../types/types.js";
import type { Type } from "../../../types/typescript.js";
import { valuesOf } from "../expression-values.js";

const checksIndices = (types: Types): boolean => types.program.getCompilerOptions().noUncheckedIndexedAccess === true;
const indexSignaturesOf = memoized((_: Types, type: Type) => type.getIndexInfos());

/** The accesses and calls of a chain from its end, each with the expression that it applies to. */
function* linksOf(node: Node): Generator<{ base: Node; isOptional: boolean }> {
  while (node.type === "MemberExpression" || node.type === "CallExpression") {
    const base: Node = node.type === "MemberExpression" ? node.object : node.callee;
    yield { base, isOptional: node.optional };
    node = base;
  }
}

/** Whether an earlier `?.` can skip this part of a chain. The compiler adds `undefined` to its type for that. */
export function isSkippable(node: Node): boolean {
  return [...linksOf(node)].some(({ isOptional }) => isOptional);
}

/** `list[i]` or `list[i]?.a`, which give `undefined` past the end of the list although their types deny it. */
export function mayMissElement(types: Types, expression: Node): boolean {
  const end = skipChain(expression);
  const guarded = [...linksOf(end)].filter(({ isOptional }) => isOptional).map(({ base }) => base);
  return [end, ...guarded].some(
    (node) =>
      node.type === "MemberExpression" &&
      node.computed &&
      !checksIndices(types) &&
      valuesOf(types, node.object).some(
        ({ type }) => isArray(types, type) || (type.isTupleType() && node.property.type !== "Literal"),
      ),
  );
}

/** `table[key]` for a key that only an index signature for strings answers. */
export function mayMissEntry(types: Types, node: Node): boolean {
  if (node.type !== "MemberExpression" || !node.computed || checksIndices(types)) return false;
  return valuesOf(types, node.object).some(
    ({ type, sort }) =>
      sort === "object" &&
      indexSignaturesOf(types, type).some(({ keyType }) => mayHold(alternativesOf(types, keyType), "string")) &&
      keysOf(types, node).some(({ name }) => name === undefined || !propertyOf(type, name)),
  );
}

/** Whether the property or the result itself can be absent, by its declaration. True if that is not known. */
export function isDeclaredAbsent(types: Types, node: Node): boolean {
  const results =
    node.type === "MemberExpression"
      ? declaredTypesOf(types, node)
      : node.type === "CallExpression"
        ? returnTypesOf(types, types.typeOf(node.callee))
        : [];
  return (
    results.length === 0 || results.some((type) => !type || mayHold(alternativesOf(types, type), "null", "undefined"))
  );
}

/** What an access may look up. The key of `a.b` has no type yet, and that of `a[text]` has no name. */
interface Key {
  name: string | undefined;
  type: Type | undefined;
}

function keysOf(types: Types, { computed, property }: MemberExpression): Key[] {
  if (!computed) return property.type === "Identifier" ? [{ name: property.name, type: undefined }] : [];
  return valuesOf(types, property).map(({ unit, type }) => ({ name: unit && String(unit.value), type }));
}

function declaredTypesOf(types: Types, node: MemberExpression): (Type | undefined)[] {
  const keys = keysOf(types, node);
  return valuesOf(types, node.object)
    .filter((owner) => !isAbsent(owner))
    .flatMap(({ type }) => keys.flatMap((key) => lookUp(types, type, key)));
}

function lookUp(types: Types, owner: Type, { name, type }: Key): (Type | undefined)[] {
  const property = name === undefined ? undefined : propertyTypeOf(types, owner, name);
  if (property) return [property];
  const signatures = checksIndices(types) ? [] : indexSignaturesOf(types, owner);
  const matching = signatures.filter(({ keyType }) =>
    types.isAssignable(type ?? types.checker.getStringLiteralType(name ?? ""), keyType),
  );
  return matching.length > 0 ? matching.map(({ valueType }) => valueType) : [undefined];
}
