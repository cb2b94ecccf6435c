/**
 * Restates an expression as a term: the values that it needs, and what follows from them. No term evaluates anything
 * by itself, so failure and the limit on size are dealt with in one place, `constant-folding.ts`.
 */
import type * as AST from "../../ast/index.js";
import { staticPropertyName } from "../syntax/members.js";
import { unwrap } from "../syntax/wrappers.js";
import { BINARY_OPERATIONS, UNARY_OPERATIONS } from "./operator-functions.js";
import { builtInConstant, dataIn, pureFunction, pureMethod } from "./pure-functions.js";

/** Boxed, because `undefined` is a value too. */
export type Folded = { value: unknown } | undefined;

/** What is known of the names in an expression. */
export interface Names {
  isGlobal(identifier: AST.Identifier): boolean;
  valueOf(identifier: AST.Identifier): Folded;
}

/** A result, an expression that has the same value, or a step that waits for the values of other terms. */
export type Term = Folded | AST.Node | Step;

export interface Step {
  inputs: readonly Term[];
  next(values: unknown[]): Term;
}

const known = (value: unknown): Folded => ({ value });
const given = (inputs: readonly Term[], next: Step["next"]): Step => ({ inputs, next });

/** On a bigint, these can take without end. */
const UNBOUNDED = new Set(["**", "<<", ">>"]);

export function termFor(node: AST.Node, names: Names): Term {
  switch (node.type) {
    case "Literal":
      return node.regex && !node.value ? undefined : known(node.value);
    case "Identifier":
      return names.valueOf(node) ?? builtInConstant(globalPathOf(node, names));
    case "TemplateLiteral":
      return template(node, "cooked");
    case "TaggedTemplateExpression":
      return globalPathOf(node.tag, names) === "String.raw" ? template(node.quasi, "raw") : undefined;
    case "ArrayExpression":
      return list(node.elements);
    case "ObjectExpression":
      return given(node.properties.map(fragment), (parts) => known(Object.assign(Object.create(null), ...parts)));
    case "MemberExpression":
      return withKey(node, node.property, (key) => member(node, key, names));
    case "CallExpression":
    case "NewExpression":
      return invocation(node, names);
    case "AssignmentExpression":
      return node.operator === "=" ? node.right : undefined;
    case "SequenceExpression":
      return node.expressions.at(-1);
    case "ConditionalExpression":
      return given([node.test], ([test]) => (test ? node.consequent : node.alternate));
    case "LogicalExpression":
      return given([node.left], ([left]) => {
        const isFinal = { "&&": !left, "||": Boolean(left), "??": left != null };
        return isFinal[node.operator] ? known(left) : node.right;
      });
    case "UnaryExpression":
      return node.operator === "void" ? known(undefined) : apply(UNARY_OPERATIONS.get(node.operator), [node.argument]);
    case "BinaryExpression":
      return given([node.left], ([left]) =>
        typeof left === "bigint" && UNBOUNDED.has(node.operator)
          ? undefined
          : apply(BINARY_OPERATIONS.get(node.operator), [known(left), node.right]),
      );
    default:
      return undefined;
  }
}

function apply(operation: ((...operands: never[]) => unknown) | undefined, operands: Term[]): Term {
  return operation && given(operands, (values) => known(operation(...(values as never[]))));
}

function template({ quasis, expressions }: AST.TemplateLiteral, form: "cooked" | "raw"): Term {
  return apply(String.raw, [known({ raw: quasis.map(({ value }) => value[form] ?? "") }), ...expressions]);
}

/** A list is the concatenation of runs: a spread gives any number of items, and each other element gives one. */
function list(elements: readonly (AST.Node | null)[]): Term {
  const runs = elements.map((element) =>
    element?.type === "SpreadElement"
      ? apply((items: Iterable<unknown>) => [...items], [element.argument])
      : given([element ?? known(undefined)], known),
  );
  return given(runs, (values) => known(values.flat()));
}

/** An object is the merger of fragments, one for each property or spread. */
function fragment(property: AST.Property | AST.SpreadElement): Term {
  if (property.type === "SpreadElement") return property.argument;
  return withKey(property, property.key, (key) =>
    key === "__proto__" ? undefined : apply((value) => ({ [key]: value }), [property.value]),
  );
}

/** Goes on with the name of a property, be it spelled out or computed as a primitive. */
function withKey(owner: AST.Node, key: AST.Node, next: (name: string) => Term): Term {
  const spelled = staticPropertyName(owner);
  if (spelled !== undefined) return next(spelled);
  return given([key], ([value]) => (Object(value) === value ? undefined : next(String(value))));
}

function member({ object, optional }: AST.MemberExpression, key: string, names: Names): Term {
  const owner = globalPathOf(object, names);
  return (
    builtInConstant(owner && `${owner}.${key}`) ??
    given([object], ([value]) => (optional && value == null ? known(undefined) : dataIn(value, key)))
  );
}

function invocation(node: AST.CallExpression | AST.NewExpression, names: Names): Term {
  const path = globalPathOf(node.callee, names);
  if (path === undefined) return node.type === "CallExpression" ? methodCall(node, names) : undefined;
  const builtIn = pureFunction(node.type === "NewExpression" ? `new ${path}` : path);
  return builtIn && apply((args: unknown[]) => builtIn(...args), [list(node.arguments)]);
}

function methodCall(node: AST.CallExpression, names: Names): Term {
  const callee = unwrap(node.callee);
  if (callee.type !== "MemberExpression") return undefined;
  return withKey(callee, callee.property, (name) => {
    const [first] = node.arguments;
    if (name === "filter" && first && globalPathOf(first, names) === "Boolean")
      return apply((items: unknown[]) => items.filter(Boolean), [callee.object]);
    return given([callee.object, list(node.arguments)], ([receiver, args]) => {
      const method = pureMethod(receiver, name, args as unknown[]);
      return method && known(method.apply(receiver, args as unknown[]));
    });
  });
}

/** `"parseInt"` or `"Math.max"`, if that is the global which the expression names. */
function globalPathOf(expression: AST.Node, names: Names): string | undefined {
  const node = unwrap(expression);
  const root = node.type === "MemberExpression" ? unwrap(node.object) : node;
  if (root.type !== "Identifier" || !names.isGlobal(root)) return undefined;
  return node === root ? root.name : `${root.name}.${staticPropertyName(node) ?? ""}`;
}
