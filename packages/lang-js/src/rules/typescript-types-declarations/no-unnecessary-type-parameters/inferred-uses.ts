/** How often a type parameter occurs in the parts of a signature or a class that have no annotation. */
import type { Node } from "../../../ast/index.js";
import { bindingOf } from "../../../helpers/typescript/members.js";
import { isArrayOrTuple } from "../../../types/questions/collections.js";
import { typeArgumentsOf } from "../../../types/questions/members.js";
import { returnTypeOf } from "../../../types/questions/signatures.js";
import type { Types } from "../../../types/types.js";
import { type Signature, SymbolFlags, type Type } from "../../../types/typescript.js";
import { ENOUGH } from "./written-uses.js";

/** A type that is bigger than this is taken to use the parameter. */
const MAX_PARTS = 200;

/** Whether a type parameter that has `count` written uses reaches enough with its inferred ones. */
export function reachesEnough(types: Types, owner: Node, parameter: Type, count: number): boolean {
  const pending = inferredTypesOf(types, owner).map((type) => ({ type, worth: 1 }));
  const seen = new Set<Type>();
  for (const { type, worth } of pending) {
    if (type === parameter) count += worth;
    if (count >= ENOUGH || seen.size > MAX_PARTS) return true;
    if (seen.has(type)) continue;
    seen.add(type);
    const typeArguments = [...type.getAliasTypeArguments(), ...typeArgumentsOf(types, type)];
    const isReadonlyList = isArrayOrTuple(types, type) && !type.getProperty("push");
    for (const each of typeArguments) pending.push({ type: each, worth: isReadonlyList ? worth : ENOUGH });
    if (typeArguments.length === 0) for (const each of partsOf(types, type)) pending.push({ type: each, worth });
  }
  return false;
}

function inferredTypesOf(types: Types, node: Node): Type[] {
  switch (node.type) {
    case "ClassDeclaration":
    case "ClassExpression":
      return node.body.body.flatMap((member) => inferredTypesOf(types, member));
    case "PropertyDefinition":
    case "AccessorProperty":
      return node.typeAnnotation || node.static ? [] : [types.typeOf(node)];
    case "MethodDefinition":
      return node.kind === "constructor" || node.kind === "set" || node.static
        ? []
        : inferredTypesOf(types, node.value);
    case "ArrowFunctionExpression":
    case "FunctionDeclaration":
    case "FunctionExpression": {
      const bare = node.params.map(bindingOf).filter(({ typeAnnotation }) => !typeAnnotation);
      const signature = node.returnType
        ? undefined
        : types.checker.getSignatureFromDeclaration(types.compilerNodeOf(node));
      return [...bare.map((each) => types.typeOf(each)), ...(signature ? resultsOf(types, signature) : [])];
    }
    default:
      return [];
  }
}

function resultsOf(types: Types, signature: Signature): Type[] {
  return [types.checker.getTypePredicateOfSignature(signature)?.type ?? returnTypeOf(signature)];
}

/** The types that a type without type arguments is made of. */
function partsOf(types: Types, type: Type): readonly Type[] {
  if (type.isUnionType() || type.isIntersectionType() || type.isTemplateLiteralType()) return type.getTypes();
  if (type.isIndexType() || type.isStringMappingType()) return [type.getTarget()];
  if (type.isIndexedAccessType()) return [type.getObjectType(), type.getIndexType()];
  if (type.isSubstitutionType()) return [type.getBaseType()];
  if (type.isConditionalType())
    return [type.getCheckType(), type.getExtendsType(), type.getTrueType(), type.getFalseType()];
  if (type.isMappedType())
    return [type.getConstraintType(), type.getNameType(), type.getTemplateType()].filter((each) => !!each);
  if (!type.isObjectType() || type.isTypeReference() || type.isClassOrInterface()) return [];
  if ((type.getSymbol()?.flags ?? 0) & (SymbolFlags.Module | SymbolFlags.Enum)) return [];
  const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
  const symbols = [...type.getProperties(), ...signatures.flatMap((each) => each.getParameters())];
  return [
    ...(symbols.length > 0 ? types.checker.getTypeOfSymbol(symbols) : []),
    ...signatures.flatMap((each) => resultsOf(types, each)),
    ...signatures.flatMap((each) => each.getTypeParameters()).flatMap((each) => each.getConstraint() ?? []),
    ...type.getIndexInfos().map(({ valueType }) => valueType),
  ];
}
