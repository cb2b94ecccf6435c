/** Whether code that holds a value can write to it, or to anything that it leads to. */
import { isArrayOrTuple } from "../../types/questions/collections.js";
import { propertyOf, targetOf, typeArgumentsOf } from "../../types/questions/members.js";
import { isPrimitive } from "../../types/questions/parts.js";
import { type Slot, slotsOf } from "../../types/questions/slots.js";
import { matchesType, type Specifier } from "../../types/questions/specifiers.js";
import type { Types } from "../../types/types.js";
import { type NodeHandle, SyntaxKind, type Type } from "../../types/typescript.js";

export interface Leniency {
  allow: Specifier[];
  treatMethodsAsReadonly: boolean;
}

/** A generic type can unfold without end. One that is read-only for this many parts counts as read-only. */
const MAX_PARTS = 500;

/** Code outside a class cannot reach a `#name`, and `Symbol.unscopables` is only there for `with`. */
const OUT_OF_REACH = /^__(?:#|@unscopables@)/;

/** Types are the nodes of a graph, and slots are its edges. This searches it for a writable edge, the nearest first. */
export function reachesWritable(types: Types, start: Type, leniency: Leniency): boolean {
  const seen = new Set<Type>();
  const pending = [edgeTo(start)];
  for (const edge of pending) {
    const type = edge.content();
    if (seen.has(type) || isPrimitive(type) || matchesType(types, type, leniency.allow)) continue;
    if (seen.add(type).size > MAX_PARTS) break;
    for (const next of edgesFrom(types, type)) {
      if (!counts(next, leniency)) continue;
      if (next.isWritable()) return true;
      pending.push(next);
    }
  }
  return false;
}

function edgesFrom(types: Types, type: Type): Iterable<Slot> {
  if (!type.isObjectType()) return constituentsOf(type).map((each) => edgeTo(each));
  if (!isArrayOrTuple(types, type)) return slotsOf(types, type);
  // An array is read-only as a whole, and its methods belong to no value of the caller's.
  return propertyOf(targetOf(type), "push")
    ? [edgeTo(type, true)]
    : typeArgumentsOf(types, type).map((each) => edgeTo(each));
}

function edgeTo(type: Type, isWritable = false): Slot {
  return { isWritable: () => isWritable, content: () => type };
}

function constituentsOf(type: Type): readonly Type[] {
  if (type.isConditionalType()) return [type.getTrueType(), type.getFalseType()];
  // The object in `string & { brand: "id" }` does not exist at run time.
  const hasObjects = type.isUnionType() || (type.isIntersectionType() && !type.getTypes().some(isPrimitive));
  return hasObjects ? type.getTypes() : [];
}

function counts({ property }: Slot, { treatMethodsAsReadonly }: Leniency): boolean {
  if (!property) return true;
  return (
    !OUT_OF_REACH.test(String(property.escapedName)) &&
    !(treatMethodsAsReadonly && property.declarations.some(isMethod))
  );
}

/** A mapped type turns a method into a property, but keeps its declaration. */
function isMethod({ kind }: NodeHandle): boolean {
  return kind === SyntaxKind.MethodDeclaration || kind === SyntaxKind.MethodSignature;
}
