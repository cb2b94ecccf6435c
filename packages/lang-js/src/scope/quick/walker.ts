import type { Node, NodeOfType } from "../../ast/index.js";
import { ScopeBuilder } from "./builder.js";

/** Thrown at syntax that is left to the libraries. */
export const UNSUPPORTED = new Error("The quick scope analysis does not cover this syntax.");

/** One thing that a node means for scopes: it opens one, declares a name, has a part to visit. */
export type Step<Subject> = (walker: Walker, node: Subject) => void;

/** What each type of node means for scopes. A type that is missing is not covered. */
export type Layouts = { [Type in Node["type"]]?: Step<NodeOfType<Type>> };

/** Walks a tree by the layouts of its nodes. */
export class Walker extends ScopeBuilder {
  readonly #layouts: ReadonlyMap<string, Step<never>>;

  constructor(program: Node, isTypeScript: boolean, layouts: ReadonlyMap<string, Step<never>>) {
    super(program, isTypeScript);
    this.#layouts = layouts;
  }

  visitAll(nodes: readonly (Node | null)[]): void {
    for (const node of nodes) this.visit(node);
  }

  /** The most frequent nodes, and those that form long chains, are spelled out: that saves time and stack. */
  visit(node: Node | null | undefined): void {
    if (!node) return;
    switch (node.type) {
      case "Identifier":
        return this.read(node);
      case "MemberExpression":
        this.visit(node.object);
        return node.computed ? this.visit(node.property) : undefined;
      case "Literal":
      case "ThisExpression":
        return;
      case "CallExpression":
      case "NewExpression":
        this.visit(node.callee);
        this.visitAll(node.arguments);
        return this.visit(node.typeArguments);
      case "ExpressionStatement":
        return this.visit(node.expression);
      case "Property":
        if (node.computed) this.visit(node.key);
        return this.visit(node.value);
      case "BinaryExpression":
      case "LogicalExpression":
        this.visit(node.left);
        return this.visit(node.right);
      case "IfStatement":
      case "ConditionalExpression":
        this.visit(node.test);
        this.visit(node.consequent);
        return this.visit(node.alternate);
    }
    const layout = this.#layouts.get(node.type) as Step<Node> | undefined;
    if (!layout) throw UNSUPPORTED;
    layout(this, node);
  }
}
