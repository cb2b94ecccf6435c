import type { AssignmentPattern, Expression, Identifier, Node } from "../../ast/index.js";
import { type ScopeBuilder, UNSUPPORTED } from "./builder.js";
import { WRITE } from "./model.js";
import { visit } from "./values.js";

/** Is called for each name that a pattern binds, with the default values around it, outermost first. */
type Bind = (name: Identifier, defaults: readonly AssignmentPattern[], isRest: boolean) => void;

const NO_DEFAULTS: readonly AssignmentPattern[] = [];

/** First binds all names, then visits the expressions in the pattern: default values, computed keys, members. */
export function visitPattern(builder: ScopeBuilder, pattern: Node, bind: Bind): void {
  if (pattern.type === "Identifier" && !pattern.decorators?.length) return bind(pattern, NO_DEFAULTS, false);
  const expressions: Node[] = [];
  walk(pattern, NO_DEFAULTS, bind, expressions);
  for (const expression of expressions) visit(builder, expression);
}

export function forEachName(pattern: Node, bind: Bind): void {
  walk(pattern, NO_DEFAULTS, bind, []);
}

function walk(node: Node, defaults: readonly AssignmentPattern[], bind: Bind, expressions: Node[]): void {
  if ("decorators" in node && node.decorators?.length) throw UNSUPPORTED;
  switch (node.type) {
    case "Identifier":
      return bind(node, defaults, node.parent.type === "RestElement");
    case "ArrayPattern":
      for (const element of node.elements) if (element) walk(element, defaults, bind, expressions);
      return;
    case "ObjectPattern":
      for (const property of node.properties) walk(property, defaults, bind, expressions);
      return;
    case "Property":
      if (node.computed) expressions.push(node.key);
      return walk(node.value, defaults, bind, expressions);
    case "AssignmentPattern":
      walk(node.left, [...defaults, node], bind, expressions);
      return void expressions.push(node.right);
    case "RestElement":
      return walk(node.argument, defaults, bind, expressions);
    case "TSParameterProperty":
      return walk(node.parameter, defaults, bind, expressions);
    case "MemberExpression":
      if (node.computed) expressions.push(node.property);
      return void expressions.push(node.object);
    default:
      throw UNSUPPORTED;
  }
}

/** The writes of a bound name: one for each default value around it, and one for `value`. */
export function writeBinding(
  builder: ScopeBuilder,
  name: Identifier,
  defaults: readonly AssignmentPattern[],
  value: Expression | null | undefined,
  assignment?: Node,
): void {
  for (const { right } of defaults) builder.write(name, WRITE, right, !assignment, assignment);
  if (value) builder.write(name, WRITE, value, !assignment, assignment);
}
