import type { Node, TSAsExpression, TSTypeAssertion } from "../../../ast/index.js";
import { isIdentifierNamed } from "../../../helpers/syntax/names.js";
import { skipChain } from "../../../helpers/syntax/wrappers.js";
import { holdsAny } from "../../../types/questions/any.js";
import { elementTypesOf } from "../../../types/questions/collections.js";
import { canBe, hasFlag, isAny, isAnyOrUnknown, unionMembers } from "../../../types/questions/parts.js";
import { isSameType } from "../../../types/questions/sameness.js";
import type { Types } from "../../../types/types.js";
import { is, type Type, TypeFlags } from "../../../types/typescript.js";
import { accepts, infersTypeArguments, isOnlyInput, receiverOf } from "./receivers.js";

export type Cast = TSAsExpression | TSTypeAssertion;

export function isCast(node: Node): node is Cast {
  return node.type === "TSAsExpression" || node.type === "TSTypeAssertion";
}

export function isConstCast({ typeAnnotation: type }: Cast): boolean {
  return type.type === "TSTypeReference" && isIdentifierNamed(type.typeName, "const");
}

/** Why an operand needs no assertion in the place of a cast, if it needs none. Other casts may lie between the two. */
export function judgeCast(types: Types, cast: Cast, operand: Node): "same" | "accepted" | undefined {
  const [before, after] = [types.typeOf(operand), types.typeOf(cast)];
  if (before.isErrorType() || after.isErrorType() || (isAny(before) && !types.isTrusted)) return undefined;
  if (isConstCast(cast)) return isLiteral(after) && keepsLiteralType(cast) ? "same" : undefined;
  if (isSameType(types, before, after) && !isShapedByCast(types, cast, operand)) return "same";
  return !isAny(before) && isAcceptedAsItIs(types, cast, operand) && !fitsByAny(types, before) ? "accepted" : undefined;
}

/** A type with an `any` in it fits many places unchecked, so that it fits is no proof that the assertion is idle. */
function fitsByAny(types: Types, type: Type): boolean {
  return [...unionMembers(type), ...type.getAliasTypeArguments()].some((part) => holdsAny(types, part));
}

function isLiteral(type: Type): boolean {
  return hasFlag(type, TypeFlags.Literal | TypeFlags.EnumLiteral) && !hasFlag(type, TypeFlags.Boolean);
}

/** Anywhere else, the type `3` of a literal widens to `number` unless it is asserted. */
function keepsLiteralType({ parent }: Cast): boolean {
  if (parent.type === "VariableDeclarator") return parent.parent.kind === "const";
  return parent.type === "PropertyDefinition" && parent.readonly === true;
}

/** The asserted type is also what the compiler expects of the operand, which may have that type only for this reason. */
function isShapedByCast(types: Types, cast: Cast, operand: Node): boolean {
  if (isLiteral(types.typeOf(cast))) return !keepsLiteralType(cast);
  return operand === cast.expression && takesTypeFromPlace(types, operand);
}

function takesTypeFromPlace(types: Types, expression: Node): boolean {
  const node = skipChain(expression);
  const some = (parts: readonly (Node | null)[]): boolean =>
    parts.some((part) => !!part && takesTypeFromPlace(types, part));
  switch (node.type) {
    case "ArrowFunctionExpression":
    case "FunctionExpression":
      return true;
    case "TemplateLiteral":
      return !hasFlag(types.typeOf(node), TypeFlags.String);
    case "ArrayExpression":
      return (
        types.typeOf(node).isTupleType() ||
        elementTypesOf(types, types.typeOf(node)).some(hasLiteral) ||
        some(node.elements)
      );
    case "ObjectExpression":
      return (
        types
          .typeOf(node)
          .getProperties()
          .some((property) => hasLiteral(types.typeOfSymbol(property))) ||
        some(node.properties.map((property) => (property.type === "Property" ? property.value : null)))
      );
    case "ConditionalExpression":
      return hasLiteral(types.typeOf(node)) || some([node.consequent, node.alternate]);
    case "LogicalExpression":
      return some([node.left, node.right]);
    case "AwaitExpression":
      return some([node.argument]);
    case "TSNonNullExpression":
      return some([node.expression]);
    default:
      return infersTypeArguments(types, node) && (infersFromResult(types, node) || some(node.arguments));
  }
}

function hasLiteral(type: Type): boolean {
  return !hasFlag(type, TypeFlags.Boolean) && canBe(type, isLiteral);
}

/** Whether a call has a type parameter that none of the given arguments says anything about, as `querySelector` has. */
function infersFromResult(types: Types, call: Node & { arguments: readonly Node[] }): boolean {
  const declaration = types.signatureOf(call)?.declaration?.resolve();
  if (!declaration || !is.isSignatureDeclaration(declaration) || !declaration.typeParameters) return true;
  const given = declaration.parameters.slice(0, call.arguments.length).map((parameter) => parameter.getText());
  const words = new Set(given.join().match(/[\w$]+/g));
  return declaration.typeParameters.some(({ name }) => !words.has(name.text));
}

function isAcceptedAsItIs(types: Types, cast: Cast, operand: Node): boolean {
  const receiver = receiverOf(cast);
  if (!receiver) return false;
  // A variable with a union type takes on the type of what it is given.
  if (receiver === cast.parent && receiver.type === "VariableDeclarator" && types.typeOf(receiver.id).isUnionType())
    return false;
  if (!accepts(types, cast, types.typeOf(operand))) return false;
  if (
    takesTypeFromPlace(types, operand) &&
    !isAny(types.typeOf(cast)) &&
    !isSameType(types, types.typeOf(cast), types.contextualTypeOf(cast)!)
  )
    return false;
  return !infersTypeArguments(types, receiver) || (isOnlyInput(cast, receiver) && !isAnyOrUnknown(types.typeOf(cast)));
}
