/** The words in which layouts are written. */
import type { Decorator, Identifier, Node } from "../../ast/index.js";
import type { Definition, ScopeType } from "../types.js";
import { type Step, UNSUPPORTED, type Walker } from "./walker.js";

type Part = Node | readonly (Node | null)[] | null | undefined;
type KeyOf<Subject, Value> = { [Key in keyof Subject]-?: Subject[Key] extends Value ? Key : never }[keyof Subject];
type NodeAt<Value> = NonNullable<Value extends readonly (infer Item)[] ? Item : Value>;

export function nothing(): void {}

export function inOrder<Subject>(...steps: Step<Subject>[]): Step<Subject> {
  if (steps.length === 1) return steps[0]!;
  return (walker, node) => {
    for (const step of steps) step(walker, node);
  };
}

/** Visits the children under these keys. */
export function parts<Subject>(...keys: NoInfer<KeyOf<Subject, Part>>[]): Step<Subject> {
  return (walker, node) => {
    for (const key of keys) {
      const part = node[key] as Part;
      if (Array.isArray(part)) walker.visitAll(part);
      else if (part) walker.visit(part as Node);
    }
  };
}

/** Takes the steps for each child under a key, in place of that child's own layout. */
export function at<Subject, Key extends keyof Subject>(
  key: Key,
  ...steps: NoInfer<Step<NodeAt<Subject[Key]>>>[]
): Step<Subject> {
  const step = inOrder(...steps) as Step<unknown>;
  return (walker, node) => {
    const part = node[key];
    if (Array.isArray(part)) for (const child of part) step(walker, child);
    else if (part) step(walker, part);
  };
}

export function when<Subject>(
  test: (node: Subject) => unknown,
  then: Step<Subject>,
  otherwise: Step<Subject> = nothing,
): Step<Subject> {
  return (walker, node) => (test(node) ? then : otherwise)(walker, node);
}

/** Takes the steps inside a new scope, which the node opens. */
export function within<Subject extends Node>(type: ScopeType, ...steps: Step<Subject>[]): Step<Subject> {
  return (walker, node) => {
    walker.open(type, node);
    for (const step of steps) step(walker, node);
    walker.close();
  };
}

/** The same, but the node opens the scope only if it passes the test. */
export function withinIf<Subject extends Node>(
  test: (node: Subject) => unknown,
  type: ScopeType,
  ...steps: Step<Subject>[]
): Step<Subject> {
  return when(test, within(type, ...steps), inOrder(...steps));
}

/** Declares the name under a key, if the node has one. */
export function names<Subject extends Node>(
  key: NoInfer<KeyOf<Subject, Identifier | null>>,
  type: Definition["type"],
): Step<Subject> {
  return (walker, node) => {
    const name = node[key] as Identifier | null;
    if (name) walker.define(type, name, node);
  };
}

export function computedKey(walker: Walker, { computed, key }: Node & { computed: boolean; key: Node }): void {
  if (computed) walker.visit(key);
}

export function refuseDecorators(_walker: unknown, { decorators }: Node & { decorators?: Decorator[] }): void {
  if (decorators?.length) throw UNSUPPORTED;
}
