/** How each type of node is indented. The lines of a node that is missing here may stand anywhere. */
import type { Node } from "../../../ast/index.js";
import { blockDepth, caseDepth, declaratorDepth, memberDepth } from "./depths.js";
import type { Continuation, File, List, Placement, Shape, Shapes } from "./shape.js";
import { hasPlainBody } from "./typescript.js";

const INDENTED: Placement = { from: "start", by: 1 };

/** `extends B`, `from "b"` */
const CLAUSE: Continuation = { joint: INDENTED, part: INDENTED };
/** A clause that takes the rest of its node with it. */
const TAIL: Continuation = { ...CLAUSE, extent: "rest" };
/** `if (a) b`, `() => b`. A block places its own braces. */
const BODY: Continuation = { part: { from: "joint", by: 1 } };
/** `a + b` */
const OPERAND: Continuation = { joint: "free", part: { from: "joint", by: "off" }, extent: "first" };
/** `a = b` */
const ASSIGNED: Placement = { from: "previous", by: 1, free: true };
/** `a.b` */
const LINK: Placement = { from: "chain", by: memberDepth };
const MEMBER: Continuation = { joint: LINK, part: LINK, extent: "first" };
/** `? b`, `: c`. With `offsetTernaryExpressions`, the brackets of a branch line up with the text after `? `. */
const BRANCH: Continuation = {
  joint: INDENTED,
  part: { from: "start", by: 1, punctuatorBy: (style) => (style.offsetTernaryExpressions ? 2 : 1) },
  extent: "first",
};

const BRACED: List = { within: "{", by: 1 };
const BLOCK: List = { ...BRACED, under: "parent" };
const ELEMENTS: List = { within: "[", by: (style) => style.ArrayExpression };
const PROPERTIES: List = { within: "{", by: (style) => style.ObjectExpression };
const ARGUMENTS: List = { within: "(", under: "previous", by: (style) => style.CallExpression.arguments };
const PARAMETERS: List = { within: "(", by: (style) => style.FunctionExpression.parameters };
const TAG: List = { within: "tag", by: 1 };
const CHILDREN: List = { within: "element", by: 1 };

const LOOP = { parts: { body: BODY } };
const CLASS = { parts: { superClass: TAIL, implements: { joint: "free" } } } as const;

const SHAPES: Shapes = {
  // Statements
  BlockStatement: { list: { ...BLOCK, by: blockDepth } },
  DoWhileStatement: LOOP,
  ForInStatement: LOOP,
  ForOfStatement: LOOP,
  ForStatement: LOOP,
  IfStatement: { parts: { consequent: BODY, alternate: BODY } },
  SwitchCase: { list: { within: "keyword", by: caseDepth }, trailingComments: caseDepth },
  SwitchStatement: { list: { within: "{", by: (style) => style.SwitchCase } },
  VariableDeclaration: { list: { within: "keyword", by: declaratorDepth, stacked: true } },
  VariableDeclarator: {
    parts: { init: { joint: { from: "previous", by: "off" }, part: { from: "joint", by: 1, free: true } } },
  },
  WhileStatement: LOOP,
  WithStatement: LOOP,

  // Expressions and patterns
  ArrayExpression: { list: ELEMENTS },
  ArrayPattern: { list: ELEMENTS },
  AssignmentExpression: { parts: { right: { joint: ASSIGNED, part: ASSIGNED } } },
  BinaryExpression: { parts: { right: OPERAND } },
  CallExpression: { list: { ...ARGUMENTS, items: "arguments" }, optionalBracket: { joint: { from: "chain", by: 1 } } },
  ConditionalExpression: {
    parts: { consequent: BRANCH, alternate: { ...BRANCH, adjoins: "consequent" } },
    isRow: (style, { test, consequent }, { tokens }) =>
      style.flatTernaryExpressions && tokens.shareLine(tokens.last(test), tokens.first(consequent)),
  },
  ImportExpression: { list: ARGUMENTS },
  LogicalExpression: { parts: { right: OPERAND } },
  MemberExpression: {
    parts: { property: MEMBER },
    optionalBracket: { joint: LINK, part: { from: "joint", by: memberDepth } },
    computedKey: (style, { optional }) => (optional ? 1 : style.MemberExpression),
  },
  MetaProperty: { parts: { property: MEMBER } },
  NewExpression: { list: { ...ARGUMENTS, items: "arguments" } },
  ObjectExpression: { list: PROPERTIES },
  ObjectPattern: { list: PROPERTIES },
  Property: { parts: { value: { after: ":", part: "free" } }, computedKey: 0 },

  // Functions
  ArrowFunctionExpression: { list: { ...PARAMETERS, items: "params" }, parts: { body: BODY } },
  FunctionDeclaration: { list: { ...PARAMETERS, by: (style) => style.FunctionDeclaration.parameters } },
  FunctionExpression: { list: PARAMETERS },

  // Classes
  ClassBody: { list: BLOCK },
  ClassDeclaration: CLASS,
  ClassExpression: CLASS,
  MethodDefinition: { computedKey: 0 },
  PropertyDefinition: {
    parts: {
      key: { after: "static", part: { from: "joint", by: 1 } },
      value: { joint: { from: "previous", by: 1 }, part: { from: "joint", by: 1 }, extent: "rest" },
    },
    semicolon: { from: "joint", by: 1 },
  },
  StaticBlock: { list: { within: "{", by: (style) => style.StaticBlock.body } },

  // Modules
  ExportNamedDeclaration: { list: { ...BRACED, items: "specifiers" }, parts: { source: TAIL } },
  ImportDeclaration: {
    list: { within: "{", items: "specifiers", by: (style) => style.ImportDeclaration },
    parts: { source: { ...CLAUSE, after: "from" } },
  },

  // JSX
  JSXAttribute: { parts: { value: CLAUSE } },
  JSXClosingElement: { list: TAG },
  JSXClosingFragment: { list: TAG },
  JSXElement: { list: CHILDREN },
  JSXExpressionContainer: { list: BRACED },
  JSXFragment: { list: CHILDREN },
  JSXMemberExpression: { parts: { property: MEMBER } },
  JSXOpeningElement: { list: TAG },
  JSXOpeningFragment: { list: TAG },
  JSXSpreadAttribute: { list: BRACED },

  // TypeScript: only bodies in braces have one accepted shape. Generics, unions and the like are wrapped in many ways.
  TSEnumBody: { list: BLOCK },
  TSInterfaceBody: { list: BLOCK },
  TSModuleBlock: { list: BLOCK },
  TSTypeLiteral: { list: BRACED },
};

/** The types that need no entry, because the general principles place all of their tokens. */
const PLAIN = `
  AssignmentPattern AwaitExpression BreakStatement CatchClause ChainExpression ContinueStatement DebuggerStatement
  Decorator EmptyStatement ExportAllDeclaration ExportDefaultDeclaration ExportSpecifier ExpressionStatement
  Identifier ImportDefaultSpecifier ImportNamespaceSpecifier ImportSpecifier JSXEmptyExpression JSXIdentifier
  JSXNamespacedName JSXText LabeledStatement Literal PrivateIdentifier RestElement ReturnStatement SequenceExpression
  SpreadElement Super TaggedTemplateExpression TemplateElement TemplateLiteral ThisExpression ThrowStatement
  TryStatement UnaryExpression UpdateExpression YieldExpression`;

const BY_TYPE = new Map([
  ...PLAIN.trim()
    .split(/\s+/)
    .map((type): [string, Shape] => [type, {}]),
  // Each entry is only ever given a node of its own type.
  ...(Object.entries(SHAPES) as [string, Shape][]),
]);

export function shapeOf(node: Node, file: File): Shape | undefined {
  return node.type === "TSTypeLiteral" && !hasPlainBody(node, file.tokens) ? undefined : BY_TYPE.get(node.type);
}
