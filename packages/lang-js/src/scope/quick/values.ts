import type {
  AssignmentExpression,
  ExportDefaultDeclaration,
  ExportNamedDeclaration,
  ForInStatement,
  ForOfStatement,
  JSXTagName,
  Node,
} from "../../ast/index.js";
import { type ScopeBuilder, UNSUPPORTED } from "./builder.js";
import { visitClass, visitFunction, visitVariables } from "./declarations.js";
import { READ, TYPE, VALUE, WRITE } from "./model.js";
import { forEachName, visitPattern, writeBinding } from "./patterns.js";
import { visitType, visitTypeDeclaration } from "./types.js";

export function visitAll(builder: ScopeBuilder, nodes: readonly (Node | null)[]): void {
  for (const node of nodes) visit(builder, node);
}

/** Visits a statement or an expression. The most frequent kinds come first. */
export function visit(builder: ScopeBuilder, node: Node | null | undefined): void {
  if (!node) return;
  switch (node.type) {
    case "Identifier":
      return builder.read(node);
    case "MemberExpression":
      visit(builder, node.object);
      return node.computed ? visit(builder, node.property) : undefined;
    case "Literal":
    case "ThisExpression":
      return;
    case "CallExpression":
    case "NewExpression":
      visit(builder, node.callee);
      visitAll(builder, node.arguments);
      return visitType(builder, node.typeArguments);
    case "ExpressionStatement":
    case "ChainExpression":
    case "TSNonNullExpression":
    case "JSXExpressionContainer":
    case "JSXSpreadChild":
      return visit(builder, node.expression);
    case "Property":
      if (node.computed) visit(builder, node.key);
      return visit(builder, node.value);
    case "BinaryExpression":
    case "LogicalExpression":
      visit(builder, node.left);
      return visit(builder, node.right);
    case "VariableDeclaration":
      return visitVariables(builder, node);
    case "BlockStatement":
      builder.open("block", node);
      visitAll(builder, node.body);
      return builder.close(node);
    case "AssignmentExpression":
      return visitAssignment(builder, node);
    case "ObjectExpression":
      return visitAll(builder, node.properties);
    case "ArrayExpression":
      return visitAll(builder, node.elements);
    case "ArrowFunctionExpression":
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "TSDeclareFunction":
      return visitFunction(builder, node);
    case "ReturnStatement":
    case "UnaryExpression":
    case "SpreadElement":
    case "AwaitExpression":
    case "ThrowStatement":
    case "YieldExpression":
    case "JSXSpreadAttribute":
      return visit(builder, node.argument);
    case "IfStatement":
    case "ConditionalExpression":
      visit(builder, node.test);
      visit(builder, node.consequent);
      return visit(builder, node.alternate);
    case "ImportDeclaration":
      for (const specifier of node.specifiers) builder.define("ImportBinding", specifier.local, specifier, node);
      return;
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return visitExport(builder, node);
    default:
      return visitLessFrequent(builder, node);
  }
}

function visitLessFrequent(builder: ScopeBuilder, node: Node): void {
  switch (node.type) {
    case "TemplateLiteral":
    case "SequenceExpression":
      return visitAll(builder, node.expressions);
    case "TaggedTemplateExpression":
      visitAll(builder, [node.tag, node.quasi]);
      return visitType(builder, node.typeArguments);
    case "ImportExpression":
      visit(builder, node.source);
      return visit(builder, node.options);
    case "UpdateExpression":
      if (node.argument.type === "Identifier") return builder.write(node.argument, READ | WRITE, null, false);
      return visit(builder, plainTarget(node.argument));
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSTypeAssertion":
      visit(builder, node.expression);
      return visitType(builder, node.typeAnnotation);
    case "TSInstantiationExpression":
      visit(builder, node.expression);
      return visitType(builder, node.typeArguments);

    case "JSXElement":
      readPragma(builder, "pragma");
      visitTagName(builder, node.openingElement.name);
      visitType(builder, node.openingElement.typeArguments);
      visitAll(builder, node.openingElement.attributes);
      visitAll(builder, node.children);
      return builder.isTypeScript && node.closingElement ? visitTagName(builder, node.closingElement.name) : undefined;
    case "JSXFragment":
      readPragma(builder, "pragma");
      readPragma(builder, "fragmentName");
      return visitAll(builder, node.children);
    case "JSXAttribute":
      return visit(builder, node.value);

    case "ClassDeclaration":
    case "ClassExpression":
      return visitClass(builder, node);
    case "ForStatement":
      if (node.init?.type === "VariableDeclaration" && node.init.kind !== "var") builder.open("for", node);
      visitAll(builder, [node.init, node.test, node.update, node.body]);
      return builder.close(node);
    case "ForInStatement":
    case "ForOfStatement":
      return visitForEach(builder, node);
    case "WhileStatement":
      return visitAll(builder, [node.test, node.body]);
    case "DoWhileStatement":
      return visitAll(builder, [node.body, node.test]);
    case "LabeledStatement":
      return visit(builder, node.body);
    case "SwitchStatement":
      visit(builder, node.discriminant);
      builder.open("switch", node);
      visitAll(builder, node.cases);
      return builder.close(node);
    case "SwitchCase":
      visit(builder, node.test);
      return visitAll(builder, node.consequent);
    case "TryStatement":
      return visitAll(builder, [node.block, node.handler, node.finalizer]);
    case "CatchClause":
      builder.open("catch", node);
      if (node.param) {
        visitPattern(builder, node.param, (name, defaults) => {
          builder.define("CatchClause", name, node);
          writeBinding(builder, name, defaults, undefined);
        });
      }
      visit(builder, node.body);
      return builder.close(node);

    case "BreakStatement":
    case "ContinueStatement":
    case "DebuggerStatement":
    case "EmptyStatement":
    case "ExportAllDeclaration":
    case "JSXEmptyExpression":
    case "JSXText":
    case "MetaProperty":
    case "PrivateIdentifier":
    case "Super":
      return;
    default:
      return visitTypeDeclaration(builder, node);
  }
}

function visitAssignment(builder: ScopeBuilder, node: AssignmentExpression): void {
  const left = plainTarget(node.left);
  if (left.type === "MemberExpression") visit(builder, left);
  else if (left.type === "Identifier" && node.operator !== "=") builder.write(left, READ | WRITE, node.right, false);
  else visitPattern(builder, left, (name, defaults) => writeBinding(builder, name, defaults, node.right, node));
  visit(builder, node.right);
}

/** A target inside `as` or `!` is rare. */
function plainTarget(target: Node): Node {
  if (target.type.startsWith("TS")) throw UNSUPPORTED;
  return target;
}

function visitForEach(builder: ScopeBuilder, node: ForInStatement | ForOfStatement): void {
  const { left, right } = node;
  if (left.type !== "VariableDeclaration") {
    visitPattern(builder, left, (name, defaults) => writeBinding(builder, name, defaults, right, node));
  } else {
    if (left.kind !== "var") builder.open("for", node);
    visitVariables(builder, left);
    forEachName(left.declarations[0]!.id, (name) => builder.write(name, WRITE, right, true));
  }
  visitAll(builder, [right, node.body]);
  builder.close(node);
}

function visitExport(builder: ScopeBuilder, node: ExportNamedDeclaration | ExportDefaultDeclaration): void {
  if (node.declaration?.type === "Identifier") return builder.read(node.declaration, VALUE | TYPE);
  visit(builder, node.declaration);
  if (node.type === "ExportDefaultDeclaration" || node.source) return;
  for (const { local, exportKind } of node.specifiers) {
    const isTypeOnly = node.exportKind === "type" || exportKind === "type";
    if (local.type === "Identifier") builder.read(local, isTypeOnly ? TYPE : VALUE | TYPE);
  }
}

/** A name in lower case is an element of the platform, unless it has members. */
function visitTagName(builder: ScopeBuilder, tag: JSXTagName): void {
  let name = tag;
  while (name.type === "JSXMemberExpression") name = name.object;
  if (name.type === "JSXNamespacedName") throw UNSUPPORTED;
  if (name.name === "this") {
    if (builder.isTypeScript && name === tag) builder.read(name);
  } else if (name !== tag || name.name[0]!.toUpperCase() === name.name[0]) builder.read(name);
}

function readPragma(builder: ScopeBuilder, key: "pragma" | "fragmentName"): void {
  const name = builder[key];
  if (name !== null && builder.readImplicitly(name)) builder[key] = null;
}
