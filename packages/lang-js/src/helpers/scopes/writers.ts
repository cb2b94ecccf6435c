/** Which operation writes to a target, or changes an object? */
import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { outermostPattern } from "../syntax/patterns.js";
import { isWriting, roleOf } from "../syntax/roles.js";
import { outermostWrapper } from "../syntax/wrappers.js";
import { globalNameOf } from "./globals.js";

/** The verbs with which `Object` and `Reflect` name the functions that write to their first argument. */
const WRITING_VERBS = ["assign", "define", "delete", "freeze", "set"];

const MUTATORS: ReadonlySet<string | undefined> = new Set(
  Object.entries({ Object, Reflect }).flatMap(([owner, functions]) =>
    Object.getOwnPropertyNames(functions)
      .filter((name) => WRITING_VERBS.some((verb) => name.startsWith(verb)))
      .map((name) => `${owner}.${name}`),
  ),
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
