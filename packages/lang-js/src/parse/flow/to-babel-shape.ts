/** Gives Hermes's nodes the shape that Babel gives, so that a file's tree does not depend on which of them read it. */
import { childKeysByLooking, type RawNode } from "../raw-tree.js";
import { skipTrivia } from "../trivia.js";
import { visitorKeys } from "../visitor-keys.js";
import { descendantsOf } from "./hermes.js";

type Reshape = (node: RawNode, text: string) => void;

/** On JavaScript's nodes, Babel leaves these out where the syntax is absent. */
const OPTIONAL_KEYS = [
  "directive",
  "implements",
  "predicate",
  "returnType",
  "superTypeArguments",
  "typeAnnotation",
  "typeArguments",
  "typeParameters",
];

const RESHAPES = new Map<string, Reshape>([
  ["Identifier", (node) => (node.optional ||= undefined)],
  ["Literal", (node) => (node.literalType = undefined)],
  ["ArrayExpression", (node) => (node.trailingComma = undefined)],
  ["ArrowFunctionExpression", (node) => (node.generator = false)],
  ["ExportAllDeclaration", (node) => (node.attributes ??= [])],
  ["PropertyDefinition", classField],
  // Hermes starts the name in `async #a() {}` at the modifier.
  ["PrivateIdentifier", (node, text) => (node.range = [text.lastIndexOf("#", node.range[1] - 1), node.range[1]])],
  ["TemplateElement", (node) => (node.range = [node.range[0] + 1, node.range[1] - (node.tail ? 1 : 2)])],
  ["RestElement", restElement],
  ["ComponentDeclaration", (node) => toFunction(rename(node, "rendersType", "returnType"), "component")],
  ["HookDeclaration", (node) => toFunction(node, "hook")],
  ["TupleTypeAnnotation", (node) => rename(node, "elementTypes", "types")],
  ["NeverTypeAnnotation", namedType],
  ["UndefinedTypeAnnotation", namedType],
  ["UnknownTypeAnnotation", namedType],
  ["TypeCastExpression", typeCast],
  ["TypeofTypeAnnotation", typeofType],
  ["QualifiedTypeofIdentifier", (node) => (node.type = "QualifiedTypeIdentifier")],
  ["MatchAsPattern", asPattern],
  ["MatchObjectPatternProperty", (node) => (node.range[1] = Math.max(node.range[1], node.pattern.range[1]))],
]);

/** It changes the tree in place. A key that is to go is set to `undefined`. */
export function toBabelShape(program: RawNode, text: string): RawNode {
  for (const node of [...descendantsOf(program)].reverse()) {
    RESHAPES.get(node.type)?.(node, text);
    if (!Object.hasOwn(visitorKeys, node.type)) sortChildren(node);
    else for (const key of OPTIONAL_KEYS) if (isAbsent(node[key])) node[key] = undefined;
  }
  return program;
}

function isAbsent(value: unknown): boolean {
  return value === null || (Array.isArray(value) && value.length === 0);
}

/** A node without visitor keys is traversed in the order of its own keys. */
function sortChildren(node: RawNode): void {
  const startOf = (key: string): number => (Array.isArray(node[key]) ? node[key][0] : node[key]).range[0];
  const keys = childKeysByLooking(node);
  if (keys.length < 2) return;
  for (const key of keys.sort((a, b) => startOf(a) - startOf(b))) {
    const child: unknown = node[key];
    Reflect.deleteProperty(node, key);
    node[key] = child;
  }
}

function rename(node: RawNode, from: string, to: string): RawNode {
  return Object.assign(node, { [to]: node[from], [from]: undefined });
}

/** Components and hooks are functions at run time, so every rule about functions should see them. */
function toFunction(node: RawNode, flowKind: "component" | "hook"): void {
  const async = node.async === true;
  Object.assign(node, { type: "FunctionDeclaration", flowKind, async, generator: false, expression: false });
}

/** Hermes starts a private field at its name, after any modifiers. */
function classField(node: RawNode, text: string): void {
  Object.assign(node, { declare: node.declare || undefined, optional: undefined, tsModifiers: undefined });
  if (node.key.type !== "PrivateIdentifier") return;
  let start = Math.min(node.range[0], (node.variance ?? node).range[0]);
  for (const modifier of ["static", "declare"]) {
    if (node[modifier] && !text.startsWith(modifier, start)) start = text.lastIndexOf(modifier, start);
  }
  node.range = [start, node.range[1]];
}

/** To Babel, these keywords are names like any other. */
function namedType(node: RawNode, text: string): void {
  const id = { type: "Identifier", range: node.range, name: text.slice(...node.range) };
  Object.assign(node, { type: "GenericTypeAnnotation", id, typeParameters: null });
}

/** In `...rest: T`, the annotation belongs to the element and not to its name. */
function restElement(node: RawNode): void {
  const { argument } = node;
  if (argument.type !== "Identifier" || !argument.typeAnnotation) return;
  node.typeAnnotation = argument.typeAnnotation;
  argument.typeAnnotation = undefined;
  argument.range = [argument.range[0], argument.range[0] + argument.name.length];
}

/** The parentheses of `(a: T)` lie outside the node. */
function typeCast(node: RawNode, text: string): void {
  node.range = [skipTrivia(text, node.range[0] + 1), node.typeAnnotation.range[1]];
}

function typeofType(node: RawNode): void {
  const { argument: id, typeArguments: typeParameters = null } = node;
  if (id.type !== "Identifier" && id.type !== "QualifiedTypeIdentifier") return;
  const range = [id.range[0], (typeParameters ?? id).range[1]];
  node.argument = { type: "GenericTypeAnnotation", range, id, typeParameters };
  node.typeArguments = undefined;
}

/** `pattern as name` declares a constant, just as `pattern as const name` does. */
function asPattern(node: RawNode): void {
  const { target } = node;
  if (target.type === "Identifier") {
    node.target = { type: "MatchBindingPattern", range: target.range, kind: "const", id: target };
  }
  node.range[1] = target.range[1];
}
