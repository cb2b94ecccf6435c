/** Nodes that leave the value of the expression in them as it is. */
import type { ChainExpression, Node, NodeOfType } from "../../ast/index.js";

type TypeWrapper = NodeOfType<
  | "AsExpression"
  | "AsConstExpression"
  | "TSAsExpression"
  | "TSSatisfiesExpression"
  | "TSNonNullExpression"
  | "TSTypeAssertion"
  | "TSInstantiationExpression"
>;

/** `a as T`, `a satisfies T`, `a!`, `<T>a` or `a<T>`. */
export function isTypeWrapper(node: Node): node is TypeWrapper {
  switch (node.type) {
    case "AsExpression":
    case "AsConstExpression":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
    case "TSInstantiationExpression":
      return true;
    default:
      return false;
  }
}

/** The member access or call that an optional chain ends in. Any other node is returned as it is. */
export function skipChain<T extends Node>(node: T): T | ChainExpression["expression"];
export function skipChain(node: Node): Node {
  return node.type === "ChainExpression" ? node.expression : node;
}

/** The reverse of `skipChain`: the optional chain that ends in a node, or else the node. */
export function withChain<T extends Node>(node: T): T | ChainExpression;
export function withChain(node: Node): Node {
  return node.parent?.type === "ChainExpression" ? node.parent : node;
}

/** The expression inside all chain nodes and type wrappers: `a?.b` for `(a?.b as T)!`. */
export function unwrap(node: Node): Node {
  while (node.type === "ChainExpression" || isTypeWrapper(node)) node = node.expression;
  return node;
}

/** The reverse of `unwrap`: the node whose parent really uses the expression's value. */
export function outermostWrapper(node: Node): Node {
  for (let { parent } = node; parent; parent = node.parent) {
    if (!(parent.type === "ChainExpression" || isTypeWrapper(parent)) || parent.expression !== node) break;
    node = parent;
  }
  return node;
}
