/** A global here is a built-in or configured variable that the file's code neither declares nor shadows. */
import type { CallExpression, MemberExpression, NewExpression, Node, Property } from "../../ast/index.js";
import type { Reference, Variable } from "../../scope/types.js";
import type { SourceCode } from "../../define-rule.js";
import { keyOf } from "../values/constant-folding.js";
import { memberNamed } from "../syntax/members.js";
import { isIdentifierNamed, type NamePattern } from "../syntax/names.js";
import { findVariable, variableOf } from "./variables.js";
import { outermostWrapper, unwrap } from "../syntax/wrappers.js";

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
  const tracker = new CallTracker(sourceCode);
  tracker.followGlobal(names[0]!, names.slice(1));
  for (const name of GLOBAL_OBJECTS) tracker.followGlobal(name, names);
  return [...tracker.calls].sort((a, b) => a.range[0] - b.range[0]);
}

/** Follows a value forwards. In each method, `path` is the properties still to be read before the call. */
class CallTracker {
  readonly calls = new Set<CallExpression | NewExpression>();
  readonly #sourceCode: SourceCode;
  /** For each length of the path, the aliases that were followed with it. */
  readonly #followed: Set<Variable>[] = [];

  constructor(sourceCode: SourceCode) {
    this.#sourceCode = sourceCode;
  }

  followGlobal(name: string, path: string[]): void {
    const references = globalReferences(this.#sourceCode, name);
    if (!references.some((reference) => reference.isWrite())) this.#followReads(references, path);
  }

  #followReads(references: readonly Reference[], path: string[]): void {
    for (const reference of references) if (reference.isRead()) this.#followValue(reference.identifier, path);
  }

  #followValue(expression: Node, path: string[]): void {
    const node = outermostWrapper(expression);
    const { parent } = node;
    switch (parent?.type) {
      case "CallExpression":
      case "NewExpression":
        if (parent.callee === node && path.length === 0) this.calls.add(parent);
        break;
      case "MemberExpression":
        if (parent.object === node && readsNext(parent, path)) this.#followValue(parent, path.slice(1));
        break;
      case "ConditionalExpression":
        if (parent.test !== node) this.#followValue(parent, path);
        break;
      case "SequenceExpression":
        if (parent.expressions.at(-1) === node) this.#followValue(parent, path);
        break;
      case "LogicalExpression":
        this.#followValue(parent, path);
        break;
      case "VariableDeclarator":
        if (parent.init === node) this.#followTarget(parent.id, path);
        break;
      case "AssignmentPattern":
      case "AssignmentExpression":
        if (parent.right !== node) break;
        this.#followTarget(parent.left, path);
        if (parent.type === "AssignmentExpression") this.#followValue(parent, path);
    }
  }

  #followTarget(target: Node, path: string[]): void {
    if (target.type === "AssignmentPattern") {
      this.#followTarget(target.left, path);
    } else if (target.type === "ObjectPattern") {
      for (const property of target.properties) {
        if (property.type === "Property" && readsNext(property, path))
          this.#followTarget(property.value, path.slice(1));
      }
    } else if (target.type === "Identifier") {
      const alias = variableOf(this.#sourceCode, target);
      const followed = (this.#followed[path.length] ??= new Set());
      if (!alias || followed.has(alias)) return;
      followed.add(alias);
      this.#followReads(alias.references, path);
    }
  }
}

function readsNext(node: MemberExpression | Property, path: string[]): boolean {
  return path.length > 0 && keyOf(node) === path[0];
}
