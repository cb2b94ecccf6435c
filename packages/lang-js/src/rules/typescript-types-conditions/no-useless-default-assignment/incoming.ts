/** The values that arrive at a default, before it takes the place of `undefined`. */
import type { AssignmentPattern, FunctionNode, Node, ObjectExpression } from "../../../ast/index.js";
import { isFunction } from "../../../helpers/functions/functions.js";
import { staticPropertyName } from "../../../helpers/syntax/members.js";
import { isIdentifierNamed } from "../../../helpers/syntax/names.js";
import { propertyOf, typeArgumentsOf } from "../../../types/questions/members.js";
import { callSignaturesOf, parameterTypeAt } from "../../../types/questions/signatures.js";
import type { Types } from "../../../types/types.js";
import { ElementFlags, is, SymbolFlags, type Type } from "../../../types/typescript.js";
import { valuesOf } from "../expression-values.js";

/** The type from each source, or `undefined` for a source that may give nothing. Empty if no source is known. */
export type Incoming = (Type | undefined)[];

export function incomingTypesOf(types: Types, node: AssignmentPattern): Incoming {
  const { parent } = node;
  if (isFunction(parent)) return argumentsFor(types, parent, node);
  if (parent.type === "ArrayPattern" && isBinding(types, parent))
    return valuesOf(types, parent).map(({ type }) => elementAt(types, type, parent.elements.indexOf(node)));
  if (parent.type !== "Property" || !isBinding(types, parent.parent)) return [];
  const name = staticPropertyName(parent);
  return name === undefined ? [] : sourcesOf(parent.parent).flatMap((source) => propertiesOf(types, source, name));
}

/** The pattern of an assignment has the type of an object or array literal, which says nothing about the source. */
function isBinding(types: Types, pattern: Node): boolean {
  const node = types.compilerNodeOf(pattern);
  return is.isObjectBindingPattern(node) || is.isArrayBindingPattern(node);
}

/** Only a function that is given to a typed place has known callers. */
function argumentsFor(types: Types, owner: FunctionNode, parameter: Node): Incoming {
  const { parent } = owner;
  const isUntyped = parent.type === "VariableDeclarator" && !parent.id.typeAnnotation;
  if (owner.type === "FunctionDeclaration" || parent.type === "MethodDefinition" || isUntyped) return [];
  const index = owner.params.filter((each) => !isIdentifierNamed(each, "this")).findIndex((each) => each === parameter);
  const expected = types.contextualTypeOf(owner);
  return (expected ? callSignaturesOf(types, expected) : []).map((signature) => {
    const fixedCount = signature.parameters.length - (signature.hasRestParameter ? 1 : 0);
    return index < fixedCount ? parameterTypeAt(types, signature, index) : undefined;
  });
}

function elementAt(types: Types, list: Type, index: number): Type | undefined {
  if (!list.isTupleType()) return undefined;
  const { elementFlags, fixedLength } = list.getTarget();
  const isRequired = index < fixedLength && elementFlags[index] === ElementFlags.Required;
  return isRequired ? typeArgumentsOf(types, list)[index] : undefined;
}

/** The nodes whose values a pattern takes apart: the branches of its initializer, or else the pattern with its type. */
function sourcesOf(pattern: Node): Node[] {
  const { parent } = pattern;
  const branchesOf = (node: Node): Node[] =>
    node.type === "ConditionalExpression" ? [node.consequent, node.alternate].flatMap(branchesOf) : [node];
  const isInferred = parent?.type === "VariableDeclarator" && !parent.id.typeAnnotation;
  return isInferred && parent.init ? branchesOf(parent.init) : [pattern];
}

function propertiesOf(types: Types, source: Node, name: string): Incoming {
  if (source.type === "ObjectExpression") return [writtenProperty(types, source, name)];
  return valuesOf(types, source).map(({ type }) => {
    const property = propertyOf(type, name);
    return property && !(property.flags & SymbolFlags.Optional) ? types.typeOfSymbol(property) : undefined;
  });
}

/** In the type of a literal, the compiler marks each property as optional for which the pattern has a default. */
function writtenProperty(types: Types, { properties }: ObjectExpression, name: string): Type | undefined {
  const last = properties.findLast((each) => each.type !== "Property" || (staticPropertyName(each) ?? name) === name);
  const isPlain = last?.type === "Property" && last.kind === "init" && staticPropertyName(last) === name;
  return isPlain ? types.typeOf(last.value) : undefined;
}
