import type { ScopeManager } from "@polyglint/core";
import { hasBlock, isControlFlow, type Node, rangeOf, statementsOf, typeOf } from "../syntax/nodes.js";
import type { Sheet } from "../syntax/sheet.js";
import { keyOf, type Mention, mentionsIn } from "./mentions.js";

/** A `$variable`, a mixin or a function. */
export interface Variable {
  /** Its key in `scope.set`: `$gap`, `@mixin card`, `@function double`. */
  name: string;
  scope: Scope;
  /** The first is where it comes into being. */
  definitions: (Mention & { node: Node })[];
  references: Mention[];
  eslintUsed?: boolean;
}

export interface Scope {
  block: Node;
  upper: Scope | null;
  childScopes: Scope[];
  set: Map<string, Variable>;
  /** True at the top level and in its `@if`s and loops, where an assignment reaches a global that exists. */
  assignsGlobals: boolean;
  /** The body of the mixin or function that it is in, which runs only when that is called. */
  callable: Scope | undefined;
}

/** Scopes as Sass has them: each block opens one, and a name exists from its first assignment on. */
export class Scopes implements ScopeManager<Scope, Variable> {
  readonly scopes: Scope[] = [];
  readonly global: Scope;
  /** What the file mentions and does not define: its other files, Sass or the browser may. */
  readonly through: Mention[] = [];
  readonly #sheet: Sheet;
  readonly #byBlock = new Map<object, Scope>();
  readonly #declared = new Map<object, Variable[]>();
  readonly #unresolved: [Mention, Scope][] = [];

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
    this.global = this.#open(sheet.root, null);
    for (const child of statementsOf(sheet.root)) this.#visit(child, this.global);
    for (const [mention, scope] of this.#unresolved) this.#resolveLate(mention, scope);
    this.#readComments();
  }

  acquire(node: object): Scope | undefined {
    return this.#byBlock.get(node);
  }

  getDeclaredVariables(node: object): Variable[] {
    return this.#declared.get(node) ?? [];
  }

  #open(block: Node, upper: Scope | null): Scope {
    const assignsGlobals = !upper || (upper.assignsGlobals && isControlFlow(block));
    const scope: Scope = { block, upper, childScopes: [], set: new Map(), assignsGlobals, callable: upper?.callable };
    if (typeOf(block) === "Mixin" || typeOf(block) === "Function") scope.callable = scope;
    upper?.childScopes.push(scope);
    this.scopes.push(scope);
    this.#byBlock.set(block, scope);
    return scope;
  }

  #visit(node: Node, outer: Scope): void {
    const inner = hasBlock(node) ? this.#open(node, outer) : outer;
    const mentions = mentionsIn(node, this.#sheet);
    // A parameter's default sees the parameters before it. A loop's list does not see the loop's variables.
    const readsInside = inner !== outer && inner.callable === inner;
    for (const mention of mentions) {
      if (mention.role === "define") this.#define(mention, node, outer);
      else if (mention.role === "bind") this.#define(mention, node, inner);
      else if (mention.role === "foreign") this.through.push(mention);
      else if (mention.role !== "assign") this.#use(mention, readsInside ? inner : outer);
    }
    // After its value, in which `$a: $a + 1` means the earlier `$a`.
    if (mentions[0]?.role === "assign") this.#assign(mentions[0], node, outer);
    for (const child of statementsOf(node)) this.#visit(child, inner);
  }

  #assign(mention: Mention, node: Node, scope: Scope): void {
    const existing = lookUp(keyOf(mention), scope);
    const reaches = existing && (existing.scope !== this.global || scope.assignsGlobals);
    if (existing && hasFlag(node, "default")) existing.references.push(mention);
    this.#define(mention, node, hasFlag(node, "global") ? this.global : reaches ? existing.scope : scope);
  }

  #define(mention: Mention, node: Node, scope: Scope): void {
    const name = keyOf(mention);
    const variable = scope.set.get(name) ?? { name, scope, definitions: [], references: [] };
    scope.set.set(name, variable);
    variable.definitions.push({ ...mention, node });
    this.#declared.set(node, [...this.getDeclaredVariables(node), variable]);
  }

  #use(mention: Mention, scope: Scope): void {
    const variable = lookUp(keyOf(mention), scope);
    if (variable) variable.references.push(mention);
    else this.#unresolved.push([mention, scope]);
  }

  /** A body runs after what is written below it. And a call above may have run a `!global` assignment below. */
  #resolveLate(mention: Mention, scope: Scope): void {
    const variable = lookUp(keyOf(mention), scope.callable?.upper ?? this.global);
    const isInTime = scope.callable || variable?.definitions.some(({ node }) => hasFlag(node, "global"));
    (variable && isInTime ? variable.references : this.through).push(mention);
  }

  /** Sass evaluates interpolations in the comments that it keeps. */
  #readComments(): void {
    for (const { type, value, range } of this.#sheet.comments) {
      if (type !== "Block") continue;
      for (const [interpolation] of value.matchAll(/#\{[^}]*\}/g)) {
        const scope = this.scopes.findLast(
          ({ block }) => rangeOf(block)[0] <= range[0] && range[1] <= rangeOf(block)[1],
        );
        for (const [, name] of interpolation.matchAll(/\$([\w-]+)/g)) {
          const mention: Mention = { kind: "variable", name: name!, range, role: "foreign" };
          (lookUp(keyOf(mention), scope!)?.references ?? this.through).push(mention);
        }
      }
    }
  }
}

export function hasFlag(node: Node, flag: "default" | "global"): boolean {
  return node.type === "decl" && (node.value.match(/(?:\s*!\w+)+$/)?.[0].includes(`!${flag}`) ?? false);
}

function lookUp(key: string, from: Scope): Variable | undefined {
  for (let scope: Scope | null = from; scope; scope = scope.upper) {
    const variable = scope.set.get(key);
    if (variable) return variable;
  }
  return undefined;
}
