import type { ParseResult } from "../contracts/language.js";
import type { VisitorKeys } from "../contracts/syntax.js";
import { IntList } from "./int-list.js";

type AnyNode = Record<string, unknown>;

interface NodeKind {
  id: number;
  /** Missing for a type that the visitor keys do not know, whose children are found by looking. */
  keys: readonly string[] | undefined;
}

/** Numbers the node types of one set of visitor keys, so that listeners can be found by index. */
export class Grammar {
  static readonly #known = new WeakMap<VisitorKeys, Grammar>();
  readonly types: string[] = [];
  readonly #kinds = new Map<string, NodeKind>();
  readonly #visitorKeys: VisitorKeys;

  private constructor(visitorKeys: VisitorKeys) {
    this.#visitorKeys = visitorKeys;
    for (const type of Object.keys(visitorKeys)) this.kindOf(type);
  }

  static of(visitorKeys: VisitorKeys): Grammar {
    let grammar = Grammar.#known.get(visitorKeys);
    if (!grammar) Grammar.#known.set(visitorKeys, (grammar = new Grammar(visitorKeys)));
    return grammar;
  }

  idOf(type: string): number | undefined {
    return this.#kinds.get(type)?.id;
  }

  kindOf(type: string): NodeKind {
    let kind = this.#kinds.get(type);
    if (!kind) {
      const keys = Object.hasOwn(this.#visitorKeys, type) ? this.#visitorKeys[type] : undefined;
      this.#kinds.set(type, (kind = { id: this.types.push(type) - 1, keys }));
    }
    return kind;
  }
}

const NOT_CHILDREN = new Set(["parent", "tokens", "comments", "leadingComments", "trailingComments"]);

/** A parser's tree, walked once: that links `parent` and lays the walk out flat, for listeners to replay. */
export class Tree {
  readonly root: object;
  readonly grammar: Grammar;
  /** Each node twice, in the order in which it is entered and left. */
  readonly nodes: object[] = [];
  /** Beside each of `nodes`: twice its type's id, plus 1 where it is left. */
  readonly steps: Int32Array;
  readonly typeOf: (node: object) => string;
  readonly #nodesByType = new Map<string, readonly object[]>();
  readonly #indicesByType = new Map<string, Map<object, number>>();
  /** The entries of each type as a chain through the walk: the last by type id, and beside each the one before it. */
  readonly #lastOfType: number[];
  readonly #previousOfType: Int32Array;

  constructor({ ast, visitorKeys, nodeIdentifier = "type", rootNode }: ParseResult) {
    const identify = identifierFor(nodeIdentifier);
    this.root = ast;
    this.grammar = Grammar.of(visitorKeys);
    this.#lastOfType = new Array<number>(this.grammar.types.length).fill(-1);
    this.typeOf = rootNode === undefined ? identify : (node) => (node === ast ? rootNode : identify(node));
    if (!isObject(ast) || typeof this.typeOf(ast) !== "string") {
      throw new TypeError("The parser's `ast` has no type. Set `nodeIdentifier` or `rootNode` in its result.");
    }
    const [steps, previousOfType] = [new IntList(), new IntList()];
    this.#walk(steps, previousOfType);
    this.steps = steps.toArray();
    this.#previousOfType = previousOfType.toArray();
  }

  keysOf(node: object): readonly string[] {
    return this.grammar.kindOf(this.typeOf(node)).keys ?? keysByLooking(node);
  }

  childrenOf(node: object): object[] {
    const children: AnyNode[] = [];
    pushChildren(node as AnyNode, this.keysOf(node), children);
    return children.filter((child) => typeof this.typeOf(child) === "string").reverse();
  }

  /** Kept, because a rule may ask at each node. */
  nodesOfType(type: string): readonly object[] {
    let nodes = this.#nodesByType.get(type);
    if (!nodes) this.#nodesByType.set(type, (nodes = this.#entriesOf(type).map((index) => this.nodes[index]!)));
    return nodes;
  }

  /** Where in `nodes` a node is entered, or -1. */
  indexOf(node: object): number {
    const type = this.typeOf(node);
    let indices = this.#indicesByType.get(type);
    if (!indices) {
      indices = new Map(this.#entriesOf(type).map((index) => [this.nodes[index]!, index]));
      this.#indicesByType.set(type, indices);
    }
    return indices.get(node) ?? -1;
  }

  #entriesOf(type: string): number[] {
    const id = this.grammar.idOf(type);
    const indices: number[] = [];
    for (let at = id === undefined ? -1 : (this.#lastOfType[id] ?? -1); at !== -1; at = this.#previousOfType[at]!) {
      indices.push(at);
    }
    return indices.reverse();
  }

  /** Keeps its own stack, because generated code nests deeper than the call stack allows. */
  #walk(steps: IntList, previousOfType: IntList): void {
    const { nodes, grammar, typeOf } = this;
    const lastOfType = this.#lastOfType;
    const pending = [this.root as AnyNode];
    let parent: object | null = null;
    /** What lies above this height in `pending` is children of `parent`. */
    let floor = 0;
    /** For each node that is entered and not yet left: its parent, and the floor and the step to leave it with. */
    const ancestors: (object | null)[] = [];
    const open: number[] = [];

    function add(node: object, step: number, previous: number): void {
      nodes.push(node);
      steps.push(step);
      previousOfType.push(previous);
    }

    for (;;) {
      while (pending.length === floor) {
        if (parent === null) return;
        add(parent, open.pop()!, -1);
        floor = open.pop()!;
        parent = ancestors.pop() as object | null;
      }
      const node = pending.pop()!;
      const type = typeOf(node);
      if (typeof type !== "string") continue;
      const { id, keys = keysByLooking(node) } = grammar.kindOf(type);
      node.parent = parent;
      add(node, id * 2, lastOfType[id] ?? -1);
      lastOfType[id] = nodes.length - 1;

      const height = pending.length;
      pushChildren(node, keys, pending);
      if (pending.length === height) {
        add(node, id * 2 + 1, -1);
      } else {
        ancestors.push(parent);
        open.push(floor, id * 2 + 1);
        parent = node;
        floor = height;
      }
    }
  }
}

/** Last first, so that they come off the stack in order. */
function pushChildren(node: AnyNode, keys: readonly string[], stack: AnyNode[]): void {
  for (let keyIndex = keys.length - 1; keyIndex >= 0; keyIndex--) {
    const value = node[keys[keyIndex]!];
    if (!isObject(value)) continue;
    if (!Array.isArray(value)) stack.push(value);
    else for (let index = value.length - 1; index >= 0; index--) if (isObject(value[index])) stack.push(value[index]);
  }
}

export function parentOf(node: object): object | null {
  return (node as { parent?: object | null }).parent ?? null;
}

export function identifierFor(identifier: NonNullable<ParseResult["nodeIdentifier"]>): (node: object) => string {
  if (typeof identifier === "function") return identifier;
  // A named property is read faster than a computed one, and this is the hottest read of a run.
  if (identifier === "type") return (node) => (node as { type: string }).type;
  return (node) => (node as Record<string, string>)[identifier]!;
}

export function keysByLooking(node: object): string[] {
  return Object.keys(node).filter((key) => !NOT_CHILDREN.has(key) && !key.startsWith("_"));
}

export function isObject(value: unknown): value is AnyNode {
  return typeof value === "object" && value !== null;
}
