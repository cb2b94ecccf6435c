import type * as AST from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { isGlobalReference } from "../../helpers/scopes/globals.js";
import { isDeclared } from "../../helpers/scopes/variables.js";

export type Name = AST.Identifier | AST.PrivateIdentifier;

const TYPE_USES = new Set(["TSTypeReference", "TSClassImplements", "TSInterfaceHeritage"]);

/** Whether a property is in the options of `import()`, whose keys the language or the host dictates. */
export function isImportAttribute(node: AST.Node): boolean {
  if (node.type !== "Property" || node.computed) return false;
  const holder = node.parent.parent;
  if (holder.type === "ImportExpression") return holder.options === node.parent;
  return isImportAttribute(holder);
}

/** Whether the language chose a name, as in `import.meta` and `with { type: "json" }`. */
export function isDictated(node: Name): boolean {
  const { parent } = node;
  if (parent.type === "MetaProperty" || parent.type === "ImportAttribute") return true;
  return parent.type === "Property" && (parent.key === node || parent.shorthand) && isImportAttribute(parent);
}

/** Whether a name means a predefined global, or a type that the file does not declare, such as `Record`. */
export function isExternal(sourceCode: SourceCode, node: Name): boolean {
  if (isGlobalReference(sourceCode, node)) return true;
  return TYPE_USES.has(node.parent.type) && !isDeclared(sourceCode, node.name, node);
}

/** Whether a name is the key of a destructured property, and not also what it is assigned to. */
export function isDestructuredKey(node: Name): boolean {
  const { parent } = node;
  if (parent.type !== "Property" || parent.parent.type !== "ObjectPattern") return false;
  return parent.key === node && parent.value !== node && !parent.computed;
}

/** Whether a name is a callee or an argument. */
export function isPartOfCall({ parent }: Name): boolean {
  return parent.type === "CallExpression" || parent.type === "NewExpression";
}

/** A name as it is written, with the `#` of a private one. */
export function spellingOf(node: Name): string {
  return node.type === "PrivateIdentifier" ? `#${node.name}` : node.name;
}

/** Listeners for every name. `{ a }` and `import { a }` have two nodes in one place, which is reported once. */
export function nameListeners(
  isWrong: (node: Name) => boolean,
  report: (node: Name) => void,
): Record<Name["type"], (node: Name) => void> {
  let lastReported = -1;
  function check(node: Name): void {
    if (node.range[0] === lastReported || !isWrong(node)) return;
    lastReported = node.range[0];
    report(node);
  }
  return { Identifier: check, PrivateIdentifier: check };
}
