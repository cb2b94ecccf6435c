/** The built-in functions that call a function with a `this` of the caller's choice, as ECMAScript defines them. */
import type { CallExpression, Node } from "../../ast/index.js";
import { staticPropertyName } from "../syntax/members.js";
import { unwrap } from "../syntax/wrappers.js";

/** Where a method takes the function: the index of an argument, or as its own object. `thisArg` is the next argument. */
type Slot = number | "object";

const TYPED_ARRAYS = "BigInt64 BigUint64 Float16 Float32 Float64 Int8 Int16 Int32 Uint8 Uint8Clamped Uint16 Uint32";

/** By `Owner.method`, or by `.method` where the object can be anything. */
const SLOTS = new Map<string, Slot>([
  // Function.prototype
  ...slots("object", [".apply", ".bind", ".call"]),
  // Array.prototype. The prototypes of typed arrays, `Map` and `Set` have some of the same.
  ...slots(0, [".every", ".some", ".forEach", ".map", ".flatMap", ".filter"]),
  ...slots(0, [".find", ".findIndex", ".findLast", ".findLastIndex"]),
  ...slots(0, ["Reflect.apply"]),
  ...slots(1, ["Array.from", "Array.fromAsync", ...TYPED_ARRAYS.split(" ").map((type) => `${type}Array.from`)]),
]);

function slots(slot: Slot, methods: string[]): [string, Slot][] {
  return methods.map((method) => [method, slot]);
}

/** The argument that a call makes the `this` of a function, which is the call's object or one of its arguments. */
export function thisArgumentFor(callback: Node, call: CallExpression): Node | undefined {
  const callee = unwrap(call.callee);
  if (callee.type !== "MemberExpression") return undefined;
  const owner = unwrap(callee.object);
  const method = `.${staticPropertyName(callee) ?? ""}`;
  const slot = (owner.type === "Identifier" ? SLOTS.get(owner.name + method) : undefined) ?? SLOTS.get(method);
  if (slot === "object") return callee.object === callback ? call.arguments[0] : undefined;
  return slot !== undefined && call.arguments[slot] === callback ? call.arguments[slot + 1] : undefined;
}
