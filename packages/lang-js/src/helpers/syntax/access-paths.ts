/** Expressions that do no more than look a value up, such as `a`, `this.a` and `a[b].c`. */
import type { MemberExpression, Node } from "../../ast/index.js";
import { literalAsString } from "./literals.js";
import { staticPropertyName } from "./members.js";
import { skipChain, unwrap } from "./wrappers.js";

export interface AccessPath {
  /** Equal for all spellings of one place, such as `a.b`, `a?.["b"]` and `a!.b`. */
  place: string;
  /** Each property that is read on the way, those in keys too. Any of them may run a getter. */
  accesses: MemberExpression[];
  /** Whether there is a `!` or an `as` in it. */
  hasCast: boolean;
}

/** Undefined for an expression that calls or computes anything. */
export function accessPathOf(expression: Node): AccessPath | undefined {
  const path: AccessPath = { place: "", accesses: [], hasCast: false };
  // The place is written in prefix notation, which needs no brackets.
  const parts = [expression];
  for (const part of parts) {
    const node = unwrap(part);
    const word = wordFor(node);
    if (word === undefined) return undefined;
    path.place += `${word} `;
    path.hasCast ||= node !== skipChain(part);
    if (node.type !== "MemberExpression") continue;
    path.accesses.push(node);
    parts.push(node.object);
    if (word === COMPUTED) parts.push(node.property);
  }
  return path;
}

/** Whether two expressions are access paths to one place. */
export function isSamePlace(left: Node, right: Node): boolean {
  const path = accessPathOf(left);
  return path !== undefined && path.place === accessPathOf(right)?.place;
}

/** The path of an expression that repeats `target`, so that one can stand for both. A cast would be lost that way. */
export function repeatedPath(target: Node, expression: Node): AccessPath | undefined {
  const path = accessPathOf(expression);
  const original = path && !path.hasCast ? accessPathOf(target) : undefined;
  return original && !original.hasCast && original.place === path?.place ? path : undefined;
}

const COMPUTED = "[]";

function wordFor(node: Node): string | undefined {
  if (node.type === "MemberExpression") {
    const name = staticPropertyName(node);
    return name === undefined ? COMPUTED : `.${JSON.stringify(name)}`;
  }
  if (node.type === "Literal") return typeof node.value + JSON.stringify(literalAsString(node));
  if ("name" in node && typeof node.name === "string") return `${node.type}:${node.name}`;
  return node.type === "ThisExpression" || node.type === "Super" ? node.type : undefined;
}
