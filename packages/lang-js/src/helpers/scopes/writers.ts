/** Which operation writes to a target, or changes an object? */
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { outermostPattern } from "../syntax/patterns.js";
import { isWriting, roleOf } from "../syntax/roles.js";
import { outermostWrapper } from "../syntax/wrappers.js";
import { globalNameOf } from "./globals.js";

/** The built-in functions that change their first argument, by the internal method of ECMA-262 that they call on it. */
const MUTATORS: ReadonlySet<string | undefined> = new Set(
  Object.values({
    Set: ["Reflect.set", "Object.assign"],
    Delete: ["Reflect.deleteProperty"],
    DefineOwnProperty: ["Reflect.defineProperty", "Object.defineProperty", "Object.defineProperties", "Object.freeze"],
    SetPrototypeOf: ["Reflect.setPrototypeOf", "Object.setPrototypeOf"],
  }).flat(),
);

/** The assignment, `++`, `delete` or loop that acts on an expression, however deep in a pattern the expression is. */
export function writerOf(expression: Node): Node | undefined {
  const target = outermostWrapper(expression);
  const role = roleOf(target);
  if (!isWriting(role) && role !== "deleted") return undefined;
  const whole = outermostPattern(target);
  return whole === target ? target.parent! : writerOf(whole);
}

/** The operation that changes the object itself where an expression stands: `x.a = 1` or `Object.assign(x, a)`. */
export function mutationOf(sourceCode: SourceCode, expression: Node): Node | undefined {
  const object = outermostWrapper(expression);
  const { parent } = object;
  if (roleOf(object) === "accessed") return writerOf(parent!);
  const isSubject = parent?.type === "CallExpression" && parent.arguments[0] === object;
  return isSubject && MUTATORS.has(globalNameOf(sourceCode, parent.callee)) ? parent : undefined;
}
