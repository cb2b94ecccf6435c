/** A global here is a built-in or configured variable that the file's code neither declares nor shadows. */
import type { CallExpression, NewExpression, Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import type { Reference } from "../../scope/types.js";
import { memberNamed, staticPropertyName } from "../syntax/members.js";
import { isIdentifierNamed, type NamePattern } from "../syntax/names.js";
import { unwrap } from "../syntax/wrappers.js";
import { holdersOf, takersOf } from "./holders.js";
import { findVariable, variableOf } from "./variables.js";

/** The names that the global object goes by. */
export const GLOBAL_OBJECTS: ReadonlySet<string> = new Set(["globalThis", "window", "self", "global"]);

const mentionsByName = (): Map<string, boolean> => new Map();

/** Whether the text has a name at all. A rule that asks this first spares most files the scope analysis. */
export function mentions(sourceCode: SourceCode, name: string): boolean {
  const answers = sourceCode.memo(mentionsByName);
  if (!answers.has(name)) answers.set(name, sourceCode.text.includes(name) || sourceCode.text.includes("\\u"));
  return answers.get(name)!;
}

/** Whether a node is an identifier that means a global, of this name if one is given. */
export function isGlobalReference(sourceCode: SourceCode, node: Node, name?: NamePattern): boolean {
  if (node.type !== "Identifier" || (name !== undefined && !isIdentifierNamed(node, name))) return false;
  const variable = variableOf(sourceCode, node);
  return variable?.scope.type === "global" && variable.defs.length === 0;
}

/** Whether a fix can use a global at a node: it exists, and nothing shadows it. */
export function isGlobalAvailable(sourceCode: SourceCode, name: string, at: Node): boolean {
  const variable = findVariable(sourceCode.getScope(at), name);
  return variable?.scope.type === "global" && variable.defs.length === 0;
}

/** Whether a node is `object.property` in any spelling, where `object` is a global. */
export function isGlobalMember(
  sourceCode: SourceCode,
  node: Node,
  object: NamePattern,
  property: NamePattern,
): boolean {
  const member = memberNamed(node, property);
  return member !== undefined && isGlobalReference(sourceCode, unwrap(member.object), object);
}

/** The dotted name of the global, or of the member of one, that an expression spells: `Date.UTC` for `self.Date?.UTC`. */
export function globalNameOf(sourceCode: SourceCode, expression: Node): string | undefined {
  const node = unwrap(expression);
  if (node.type === "Identifier") return isGlobalReference(sourceCode, node) ? node.name : undefined;
  if (node.type !== "MemberExpression") return undefined;
  const property = staticPropertyName(node);
  const owner = property === undefined ? undefined : globalNameOf(sourceCode, node.object);
  return owner && (GLOBAL_OBJECTS.has(owner) ? property : `${owner}.${property}`);
}

/** Every reference to the global of this name. */
export function globalReferences(sourceCode: SourceCode, name: string): readonly Reference[] {
  if (!mentions(sourceCode, name)) return [];
  const variable = sourceCode.getScope(sourceCode.ast).set.get(name);
  return variable?.defs.length === 0 ? variable.references : [];
}

/**
 * The calls, with or without `new`, of a path such as `RegExp` or `Math.pow`, in source order. It follows aliases,
 * destructuring and `globalThis.`, and leaves out a global that the file assigns to.
 */
export function globalCalls(sourceCode: SourceCode, path: string): (CallExpression | NewExpression)[] {
  const names = path.split(".");
  const hasComputedKey = names.length > 1 && sourceCode.text.includes(`${names[0]}[`);
  if (!hasComputedKey && !names.every((name) => mentions(sourceCode, name))) return [];
  let holders = sourceCode.memo(globalObjectHolders);
  for (const [depth, name] of names.entries()) {
    const takers = holders.flatMap((holder) => takersOf(sourceCode, holder, name));
    holders = holdersOf(sourceCode, depth === 0 ? [...intactReads(sourceCode, name), ...takers] : takers);
  }
  return holders.flatMap(callOf).sort((a, b) => a.range[0] - b.range[0]);
}

function globalObjectHolders(sourceCode: SourceCode): Node[] {
  const reads = [...GLOBAL_OBJECTS].flatMap((name) => intactReads(sourceCode, name));
  return holdersOf(sourceCode, reads);
}

/** Where a global is read. Once the file assigns to it, no read is sure to give the original. */
function intactReads(sourceCode: SourceCode, name: string): Node[] {
  const references = globalReferences(sourceCode, name);
  return references.every((reference) => reference.isReadOnly()) ? references.map(({ identifier }) => identifier) : [];
}

function callOf(callee: Node): (CallExpression | NewExpression)[] {
  const { parent } = callee;
  return (parent?.type === "CallExpression" || parent?.type === "NewExpression") && parent.callee === callee
    ? [parent]
    : [];
}
