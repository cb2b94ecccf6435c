import esquery from "esquery";
import { parentOf, type Tree } from "../source/tree.js";

type Syntax = esquery.Selector;

/** What a selector needs to know of the language. */
export interface SelectorEnvironment {
  tree: Tree;
  classes: Readonly<Record<string, (type: string) => boolean>> | undefined;
}

/** `top` is the node that an enclosing `:has` is about: matching does not look above it. */
export type Matcher = (node: object, environment: SelectorEnvironment, top?: object) => boolean;

/**
 * esquery reads a node's type from a fixed key, and from `type` inside `:has`, and it needs each node's ancestors as
 * a list. So it parses selectors and tests attributes, while structure is matched here, along `parent`.
 */
export function compile(syntax: Syntax): Matcher {
  switch (syntax.type as Syntax["type"] | "exactNode") {
    case "exactNode":
      return (node, _, top) => node === top;
    case "wildcard":
      return () => true;
  }
  switch (syntax.type) {
    case "attribute":
      return compileAttribute(syntax);
    case "identifier": {
      const type = syntax.value.toLowerCase();
      return (node, { tree }) => {
        const actual = tree.typeOf(node);
        return actual.length === type.length && (actual === syntax.value || actual.toLowerCase() === type);
      };
    }
    case "class":
      return (node, { tree, classes }) => classTest(syntax.name, classes)(tree.typeOf(node));
    case "field":
      return compileField(syntax.name.split("."));
    case "nth-child":
    case "nth-last-child":
      return (node, { tree }) => {
        const siblings = siblingsOf(node, tree);
        return (
          siblings[
            syntax.type === "nth-child" ? Number(syntax.index.value) - 1 : siblings.length - Number(syntax.index.value)
          ] === node
        );
      };
    default:
      if ("selectors" in syntax) return compileList(syntax.type, syntax.selectors.map(compile));
      if ("right" in syntax) return compileRelation(syntax.type, compile(syntax.left), compile(syntax.right));
      throw new SyntaxError(`Selectors of the kind "${syntax.type}" are not supported.`);
  }
}

type Owner = Record<string, unknown> | null | undefined;

/** A comparison with a literal is by far the most common test, and esquery prepares it anew at each call. */
function compileAttribute(syntax: esquery.Attribute): Matcher {
  const { name, operator, value } = syntax;
  if (value?.type !== "literal" || (operator !== "=" && operator !== "!="))
    return (node) => esquery.matches(node as never, syntax, []);
  const path = name.split(".");
  const [wanted, isEquality] = [String(value.value), operator === "="];
  return (node) => {
    let actual: unknown = node;
    for (const key of path) if (actual !== null && actual !== undefined) actual = (actual as Owner)![key];
    return (`${actual as string}` === wanted) === isEquality;
  };
}

function compileField(path: string[]): Matcher {
  function leadsTo(node: object, value: unknown, step: number): boolean {
    if (step === path.length) return value === node;
    const next = (value as Owner)?.[path[step]!];
    if (!Array.isArray(next)) return leadsTo(node, next, step + 1);
    return step + 1 === path.length ? next.includes(node) : next.some((item) => leadsTo(node, item, step + 1));
  }
  return (node) => {
    let owner: object | null = node;
    for (let step = 0; step < path.length && owner; step++) owner = parentOf(owner);
    return leadsTo(node, owner, 0);
  };
}

function compileList(kind: string, parts: Matcher[]): Matcher {
  if (kind === "compound")
    return parts.reduce((a, b) => (node, environment, top) => a(node, environment, top) && b(node, environment, top));
  const any = parts.reduce(
    (a, b) => (node, environment, top) => a(node, environment, top) || b(node, environment, top),
  );
  if (kind === "matches") return any;
  if (kind === "not") return (node, environment, top) => !any(node, environment, top);
  return (top, environment) => {
    const pending = [top];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (any(node, environment, top)) return true;
      for (const child of environment.tree.childrenOf(node)) pending.push(child);
    }
    return false;
  };
}

function compileRelation(kind: string, left: Matcher, right: Matcher): Matcher {
  const isRelated: Matcher = (node, environment, top) => {
    if (kind === "sibling" || kind === "adjacent") {
      const siblings = siblingsOf(node, environment.tree);
      const index = siblings.indexOf(node);
      const earlier = siblings.slice(kind === "adjacent" ? Math.max(index - 1, 0) : 0, Math.max(index, 0));
      return earlier.some((sibling) => sibling !== null && left(sibling, environment, top));
    }
    for (let ancestor = parentOf(node); ancestor; ancestor = parentOf(ancestor)) {
      if (left(ancestor, environment, top)) return true;
      if (kind === "child" || ancestor === top) break;
    }
    return false;
  };
  return (node, environment, top) => node !== top && right(node, environment, top) && isRelated(node, environment, top);
}

/** The list in which a node stands, or none. */
function siblingsOf(node: object, tree: Tree): (object | null)[] {
  const parent = parentOf(node) as Record<string, unknown> | null;
  const values = parent ? tree.keysOf(parent).map((key) => parent[key]) : [];
  return values.find((value): value is object[] => Array.isArray(value) && value.includes(node)) ?? [];
}

export function classTest(name: string, classes: SelectorEnvironment["classes"]): (type: string) => boolean {
  const test = classes && Object.hasOwn(classes, name.toLowerCase()) && classes[name.toLowerCase()];
  if (!test) throw new SyntaxError(`This language has no selector class ":${name}".`);
  return test;
}
