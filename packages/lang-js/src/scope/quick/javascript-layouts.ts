/** The order of the steps is the order of the scopes, variables and references that rules see. */
import type * as AST from "../../ast/index.js";
import { TYPE, VALUE } from "./model.js";
import { at, computedKey, inOrder, names, nothing, parts, refuseDecorators, when, within, withinIf } from "./steps.js";
import { annotation, declare, fill, fillEachTurn, modify } from "./targets.js";
import type { Layouts, Step } from "./walker.js";

const isLexical = (head: AST.Node | null): boolean => head?.type === "VariableDeclaration" && head.kind !== "var";

const functionHead: Step<AST.FunctionLike> = (walker, { type, body }) => {
  if (body?.type === "BlockStatement") walker.readDirectives(body.body);
  if (type !== "ArrowFunctionExpression") walker.declareImplicit("arguments");
};

/** The braces of a function open no scope of their own. */
const functionBody: Step<AST.FunctionLike> = (walker, { body }) => {
  walker.startBody();
  if (body?.type === "BlockStatement") walker.visitAll(body.body);
  else walker.visit(body);
};

export const FUNCTION = within<AST.FunctionLike>(
  "function",
  functionHead,
  at("params", declare("Parameter"), fill, annotation),
  parts("returnType", "typeParameters"),
  functionBody,
);

const CLASS = within<AST.ClassNode>(
  "class",
  refuseDecorators,
  names("id", "ClassName"),
  parts("superClass", "typeParameters", "superTypeArguments", "implements", "body"),
);

export const METHOD = inOrder<AST.NodeOfType<"MethodDefinition" | "TSAbstractMethodDefinition">>(
  refuseDecorators,
  computedKey,
  at("value", FUNCTION),
);

export const FIELD = inOrder<AST.NodeOfType<`${"" | "TSAbstract"}${"PropertyDefinition" | "AccessorProperty"}`>>(
  refuseDecorators,
  computedKey,
  at(
    "value",
    within("class-field-initializer", (walker, value) => walker.visit(value)),
  ),
  parts("typeAnnotation"),
);

const FOR_EACH = withinIf<AST.ForInStatement | AST.ForOfStatement>(
  ({ left }) => isLexical(left),
  "for",
  when(({ left }) => left.type === "VariableDeclaration", inOrder(parts("left"), fillEachTurn), at("left", fill)),
  parts("right", "body"),
);

/** `export { a }` and `export default a` export a type as well as a value. */
export const exportedName: Step<AST.Node> = (walker, node) => {
  const { parent } = node;
  const isTypeOnly =
    parent?.type === "ExportSpecifier" && [parent.exportKind, parent.parent.exportKind].includes("type");
  if (node.type === "Identifier") walker.read(node, isTypeOnly ? TYPE : VALUE | TYPE);
  else walker.visit(node);
};

/** A tag that starts in lower case is an element of the platform. The `a` of `<a.b>` is a variable in any case. */
const tagName: Step<AST.JSXIdentifier> = (walker, node) => {
  const initial = node.name.charAt(0);
  const isVariable =
    node.parent.type === "JSXMemberExpression" ? node.name !== "this" : initial === initial.toUpperCase();
  if (isVariable) walker.read(node);
};

export const JAVASCRIPT_LAYOUTS: Layouts = {
  // Declarations
  VariableDeclaration: parts("declarations"),
  VariableDeclarator: inOrder(at("id", declare("Variable"), fill), parts("init"), at("id", annotation)),
  FunctionDeclaration: inOrder(names("id", "FunctionName"), FUNCTION),
  FunctionExpression: withinIf(({ id }) => id, "function-expression-name", names("id", "FunctionName"), FUNCTION),
  ArrowFunctionExpression: FUNCTION,
  ClassDeclaration: inOrder(names("id", "ClassName"), CLASS),
  ClassExpression: CLASS,
  ClassBody: parts("body"),
  MethodDefinition: METHOD,
  PropertyDefinition: FIELD,
  AccessorProperty: FIELD,
  StaticBlock: within("class-static-block", parts("body")),

  // Modules
  ImportDeclaration: at("specifiers", (walker, node) => walker.define("ImportBinding", node.local, node, node.parent)),
  ExportNamedDeclaration: when(({ source }) => !source, parts("declaration", "specifiers")),
  ExportSpecifier: at("local", exportedName),
  ExportDefaultDeclaration: at("declaration", exportedName),
  ExportAllDeclaration: nothing,

  // Statements
  BlockStatement: within("block", parts("body")),
  ForStatement: withinIf(({ init }) => isLexical(init), "for", parts("init", "test", "update", "body")),
  ForInStatement: FOR_EACH,
  ForOfStatement: FOR_EACH,
  WhileStatement: parts("test", "body"),
  DoWhileStatement: parts("body", "test"),
  SwitchStatement: inOrder(parts("discriminant"), within("switch", parts("cases"))),
  SwitchCase: parts("test", "consequent"),
  TryStatement: parts("block", "handler", "finalizer"),
  CatchClause: within("catch", at("param", declare("CatchClause"), fill), parts("body")),
  LabeledStatement: parts("body"),
  ReturnStatement: parts("argument"),
  ThrowStatement: parts("argument"),
  BreakStatement: nothing,
  ContinueStatement: nothing,
  DebuggerStatement: nothing,
  EmptyStatement: nothing,

  // Expressions, apart from those that the walker knows by itself
  AssignmentExpression: inOrder(
    when(
      ({ operator, left }) => operator === "=" && left.type !== "MemberExpression",
      at("left", fill),
      at("left", modify),
    ),
    parts("right"),
  ),
  UpdateExpression: at("argument", modify),
  ArrayExpression: parts("elements"),
  ObjectExpression: parts("properties"),
  SpreadElement: parts("argument"),
  UnaryExpression: parts("argument"),
  AwaitExpression: parts("argument"),
  YieldExpression: parts("argument"),
  ChainExpression: parts("expression"),
  SequenceExpression: parts("expressions"),
  TemplateLiteral: parts("expressions"),
  TaggedTemplateExpression: parts("tag", "quasi", "typeArguments"),
  ImportExpression: parts("source", "options"),
  MetaProperty: nothing,
  PrivateIdentifier: nothing,
  Super: nothing,

  // JSX
  JSXElement: parts("openingElement", "children"),
  JSXFragment: parts("children"),
  JSXOpeningElement: parts("name", "typeArguments", "attributes"),
  JSXIdentifier: tagName,
  JSXMemberExpression: parts("object"),
  JSXNamespacedName: nothing,
  JSXAttribute: parts("value"),
  JSXSpreadAttribute: parts("argument"),
  JSXExpressionContainer: parts("expression"),
  JSXSpreadChild: parts("expression"),
  JSXEmptyExpression: nothing,
  JSXText: nothing,
};
