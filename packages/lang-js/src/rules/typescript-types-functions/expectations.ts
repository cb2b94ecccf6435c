/** What the place of a value, or the member that it overrides, expects of it. */
import type { CallExpression, NewExpression, Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { staticPropertyName } from "../../helpers/syntax/members.js";
import { staticStringOf } from "../../helpers/values/static-value.js";
import { propertyTypeOf } from "../../types/questions/members.js";
import { isAny, isVoid } from "../../types/questions/parts.js";
import {
  callSignaturesOf,
  constructSignaturesOf,
  parameterTypeAt,
  returnTypesOf,
} from "../../types/questions/signatures.js";
import type { Types } from "../../types/types.js";
import type { Type } from "../../types/typescript.js";
import { acceptedAsMethod, supertypesOf } from "../typescript-types/no-misused-promises/void-slots.js";

/** The contextual type of a value. The compiler has none for a method, so that comes from its object's. */
export function expectedTypesOf(types: Types, value: Node): Type[] {
  const { parent } = value;
  const isMethod = parent?.type === "Property" && parent.method;
  return (isMethod ? acceptedAsMethod(types, parent) : [types.contextualTypeOf(value)]).filter((type) => !!type);
}

/** Whether the place of a value takes only functions that return `void`. */
export function expectsVoidFunction(sourceCode: SourceCode, types: Types, value: Node): boolean {
  const resultsOf = (expected: Type[]): Type[] => expected.flatMap((type) => returnTypesOf(types, type));
  const areVoid = (results: Type[]): boolean => results.length > 0 && results.every(isVoid);
  const { parent } = value;
  if (parent?.type === "CallExpression" || parent?.type === "NewExpression") {
    // The compiler takes the first overload that fits, although a later one may want the result.
    const results = resultsOf(overloadedParameter(types, parent, value));
    const definite = results.filter((type) => !isAny(type) && !type.isTypeParameter());
    if (definite.length > 0) return areVoid(definite);
  }
  return (
    inheritedTypesOf(sourceCode, types, value).some((type) => areVoid(resultsOf([type]))) ||
    areVoid(resultsOf(expectedTypesOf(types, value)))
  );
}

/** The type that each overload declares for an argument. None if the function has only one signature. */
function overloadedParameter(types: Types, call: CallExpression | NewExpression, argument: Node): Type[] {
  const signaturesOf = call.type === "NewExpression" ? constructSignaturesOf : callSignaturesOf;
  const signatures = signaturesOf(types, types.typeOf(call.callee));
  const index = call.arguments.findIndex((each) => each === argument);
  return signatures.length > 1 ? signatures.map((signature) => parameterTypeAt(types, signature, index)) : [];
}

/** The types of the members that a class's method or field overrides or implements. */
function inheritedTypesOf(sourceCode: SourceCode, types: Types, { parent: member }: Node): Type[] {
  if ((member?.type !== "MethodDefinition" && member?.type !== "PropertyDefinition") || member.static) return [];
  const name = member.computed ? staticStringOf(sourceCode, member.key) : staticPropertyName(member);
  if (name === undefined) return [];
  return supertypesOf(types, member.parent.parent).flatMap((type) => propertyTypeOf(types, type, name) ?? []);
}
