import type { MemberExpression, Node, Property } from "../../ast/index.js";
import { literalAsString } from "./literals.js";
import { isIdentifierNamed, matchesName, type NamePattern } from "./names.js";
import { unwrap } from "./wrappers.js";

/**
 * The name that a member access reads, or that a property or class member defines: `"b"` for `a.b`, `a?.["b"]` and
 * `{ "b": 1 }`. Undefined for a private name, a key that is not a literal, and any other node.
 */
export function staticPropertyName(node: Node): string | undefined {
  node = unwrap(node);
  const key = node.type === "MemberExpression" ? node.property : "key" in node ? node.key : undefined;
  if (!key) return undefined;
  if (key.type === "Identifier") return "computed" in node && node.computed ? undefined : key.name;
  return literalAsString(key);
}

/** Whether a property is written with a colon: it is no shorthand, method or accessor. */
export function hasColon({ kind, method, shorthand }: Property): boolean {
  return kind === "init" && !method && !shorthand;
}

/** The member access in a node, if it reads this property. It sees through `?.` and type wrappers. */
export function memberNamed(node: Node, property: NamePattern): MemberExpression | undefined {
  const member = unwrap(node);
  return member.type === "MemberExpression" && matchesName(staticPropertyName(member), property) ? member : undefined;
}

/** Whether a node is `object.property` in any spelling. It goes by the object's name: see also `isGlobalMember`. */
export function isMemberAccess(node: Node, object: NamePattern, property: NamePattern): boolean {
  const member = memberNamed(node, property);
  return member !== undefined && isIdentifierNamed(unwrap(member.object), object);
}
