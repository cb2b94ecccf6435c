/** What a node does with each expression, pattern or name in it. Rules follow a value by climbing these roles. */
import type { MemberExpression, Node, NodeOfType, NodeType } from "../../ast/index.js";
import { isLogicalAssignmentOperator } from "./operators.js";

/** In each example, `x` has the role. */
export type Role =
  /** `x + 1`, and every use that has no role of its own. */
  | "read"
  /** `if (x)`, `while (x)`, `x ? a : b` */
  | "tested"
  /** The value can become that of the parent: `a ? x : b`, `a && x`, `(a, x)`, `x as T`. */
  | "passed"
  /** `x && a`, `x ?? a` */
  | "testedAndPassed"
  /** `x;`, `(x, a)`, `void x`, `for (x; ; x)` */
  | "discarded"
  /** `x.a` */
  | "accessed"
  /** `x()`, `new x()`, and the tag of a template. */
  | "called"
  /** `f(x)`, `new F(x)`, and the template after a tag. */
  | "argument"
  /** `a = x`, `let a = x`, `[a = x] = b` */
  | "assigned"
  /** `[x]`, `{ a: x }`, `...x`, `class { a = x }` */
  | "stored"
  /** `return x`, `() => x` */
  | "returned"
  | "yielded"
  | "awaited"
  /** `x = a`, `for (x of a)`, and a target in any pattern, that of a declaration too: `[x] = a`, `let { x } = a`. */
  | "written"
  /** `x++`, `x += a` */
  | "updated"
  /** `x ||= a` */
  | "testedAndWritten"
  | "deleted"
  /** `let x`, `function x(x) {}`, `import x from "a"` */
  | "declared"
  /** A word that stands for no variable: `a.x`, `{ x: a }`, `break x`. */
  | "name"
  /** A statement in a block. */
  | "statement";

/** The roles of a node's children, by the field that holds them. */
type Row<Parent> = { [Field in keyof Parent]?: Role | ((parent: Parent, child: Node) => Role) };

const nameUnlessComputed = ({ computed }: { computed: boolean }): Role => (computed ? "read" : "name");

const WRAPPER = { expression: "passed" } as const;
const CONDITION = { test: "tested" } as const;
const INVOCATION = { callee: "called", arguments: "argument" } as const;
const FUNCTION = { id: "declared", params: "declared" } as const;
const DECLARATION = { id: "declared" } as const;
const MEMBER = { value: "stored", key: nameUnlessComputed } as const;
const SIGNATURE = { key: nameUnlessComputed } as const;
const LABEL = { label: "name" } as const;
const BLOCK = { body: "statement" } as const;

const ROLES: { [Type in NodeType]?: Row<NodeOfType<Type>> } = {
  ArrayExpression: { elements: "stored" },
  AssignmentExpression: {
    left: ({ operator }) =>
      operator === "=" ? "written" : isLogicalAssignmentOperator(operator) ? "testedAndWritten" : "updated",
    right: "assigned",
  },
  AwaitExpression: { argument: "awaited" },
  CallExpression: INVOCATION,
  ChainExpression: WRAPPER,
  ConditionalExpression: { test: "tested", consequent: "passed", alternate: "passed" },
  LogicalExpression: { left: "testedAndPassed", right: "passed" },
  MemberExpression: { object: "accessed", property: nameUnlessComputed },
  MetaProperty: { meta: "name", property: "name" },
  NewExpression: INVOCATION,
  ObjectExpression: { properties: "stored" },
  // `value` comes first, because a parser may use one node as both the key and the value of `{ a }`.
  Property: { value: ({ parent }: Node) => (parent?.type === "ObjectPattern" ? "written" : "stored"), ...SIGNATURE },
  SequenceExpression: {
    expressions: ({ expressions }, child) => (child === expressions.at(-1) ? "passed" : "discarded"),
  },
  SpreadElement: { argument: "stored" },
  TaggedTemplateExpression: { tag: "called", quasi: "argument" },
  UnaryExpression: {
    argument: ({ operator }) => (operator === "delete" ? "deleted" : operator === "void" ? "discarded" : "read"),
  },
  UpdateExpression: { argument: "updated" },
  YieldExpression: { argument: "yielded" },

  ArrayPattern: { elements: "written" },
  AssignmentPattern: { left: "written", right: "assigned" },
  RestElement: { argument: "written" },

  ArrowFunctionExpression: {
    params: "declared",
    body: ({ body }) => (body.type === "BlockStatement" ? "read" : "returned"),
  },
  FunctionDeclaration: FUNCTION,
  FunctionExpression: FUNCTION,
  AccessorProperty: MEMBER,
  ClassDeclaration: DECLARATION,
  ClassExpression: DECLARATION,
  MethodDefinition: MEMBER,
  PropertyDefinition: MEMBER,

  BlockStatement: BLOCK,
  BreakStatement: LABEL,
  CatchClause: { param: "declared" },
  ContinueStatement: LABEL,
  DoWhileStatement: CONDITION,
  ExpressionStatement: { expression: "discarded" },
  ForInStatement: { left: "written" },
  ForOfStatement: { left: "written" },
  ForStatement: { init: "discarded", test: "tested", update: "discarded" },
  IfStatement: CONDITION,
  LabeledStatement: LABEL,
  Program: BLOCK,
  ReturnStatement: { argument: "returned" },
  StaticBlock: BLOCK,
  SwitchCase: { consequent: "statement" },
  VariableDeclarator: { id: "declared", init: "assigned" },
  WhileStatement: CONDITION,

  ExportAllDeclaration: { exported: "name" },
  ExportSpecifier: { local: ({ parent }) => (parent.source ? "name" : "read"), exported: "name" },
  ImportAttribute: { key: "name" },
  ImportDefaultSpecifier: { local: "declared" },
  ImportNamespaceSpecifier: { local: "declared" },
  ImportSpecifier: { local: "declared", imported: "name" },

  AsConstExpression: WRAPPER,
  AsExpression: WRAPPER,
  ComponentParameter: { local: "declared", name: "name" },
  MatchBindingPattern: DECLARATION,

  TSAbstractAccessorProperty: SIGNATURE,
  TSAbstractMethodDefinition: SIGNATURE,
  TSAbstractPropertyDefinition: SIGNATURE,
  TSAsExpression: WRAPPER,
  TSDeclareFunction: FUNCTION,
  TSEmptyBodyFunctionExpression: FUNCTION,
  TSEnumDeclaration: DECLARATION,
  TSEnumMember: { id: "declared", initializer: "assigned" },
  TSImportEqualsDeclaration: DECLARATION,
  TSInstantiationExpression: WRAPPER,
  TSInterfaceDeclaration: DECLARATION,
  TSMethodSignature: { ...SIGNATURE, params: "declared" },
  TSModuleBlock: BLOCK,
  TSModuleDeclaration: DECLARATION,
  TSNamedTupleMember: LABEL,
  TSNonNullExpression: WRAPPER,
  TSParameterProperty: { parameter: "declared" },
  TSPropertySignature: SIGNATURE,
  TSQualifiedName: { right: "name" },
  TSSatisfiesExpression: WRAPPER,
  TSTypeAliasDeclaration: DECLARATION,
  TSTypeAssertion: WRAPPER,
  TSTypeParameter: { name: "declared" },
};

/** The nodes whose code runs apart from the expression around them. */
const CLOSED = new Set(["ArrowFunctionExpression", "FunctionDeclaration", "FunctionExpression", "ClassExpression"]);

type Cell = [field: string, role: Role | ((parent: Node, child: Node) => Role)];

const CELLS = new Map(Object.entries(ROLES).map(([type, row]) => [type, Object.entries(row) as Cell[]]));

/** The role that an expression, a pattern or a name has in its parent. */
export function roleOf(node: Node): Role {
  const { parent } = node;
  const cells = parent && CELLS.get(parent.type);
  if (!cells) return "read";
  for (const [field, role] of cells) {
    const content = parent[field as keyof Node] as unknown;
    if (content === node || (Array.isArray(content) && spans(content as (Node | null)[], node)))
      return typeof role === "string" ? role : role(parent, node);
  }
  return "read";
}

/** Whether a child is in a list. Its position tells, so a long list costs no search. */
function spans(list: (Node | null)[], { range }: Node): boolean {
  const first = list.find(Boolean);
  return first != null && first.range[0] <= range[0] && range[1] <= list.findLast(Boolean)!.range[1];
}

/** Whether the role is that of a target, which gets a new value. */
export function isWriting(role: Role): boolean {
  return role === "written" || role === "updated" || role === "testedAndWritten";
}

/** The outermost expression that can have the value of this one: all of `a ? b || x : c` for `x`. */
export function outermostCarrier(expression: Node): Node {
  for (let node = expression; ; node = node.parent!) {
    const role = roleOf(node);
    if (role !== "passed" && role !== "testedAndPassed") return node;
  }
}

/** The nearest node with a role that is the expression or lies around it, within its function or class. */
export function enclosingWithRole(expression: Node, role: Role): Node | undefined {
  for (let node = expression; node.parent && !CLOSED.has(node.type); node = node.parent) {
    if (roleOf(node) === role) return node;
  }
  return undefined;
}

/** The member accesses that a value leads to through these roles, from the inside out: `x.a` and `x.a.b` in `x.a.b`. */
export function accessesFrom(expression: Node, roles: ReadonlySet<Role>): MemberExpression[] {
  const accesses: MemberExpression[] = [];
  for (let node = expression; roles.has(roleOf(node));) {
    node = node.parent!;
    if (node.type === "MemberExpression") accesses.push(node);
  }
  return accesses;
}
