import type { RawNode } from "./raw-tree.js";
import { visitorKeys } from "./visitor-keys.js";

type Defaults = Record<string, null | false | never[]>;

const CLASS_MEMBER: Defaults = { accessibility: null, optional: false, override: false };
const CLASS_FIELD: Defaults = { ...CLASS_MEMBER, declare: false, definite: false, readonly: false };
const CLASS: Defaults = { abstract: false, declare: false, implements: [] };
const DECLARE: Defaults = { declare: false };
const OPTIONAL: Defaults = { optional: false };
const TYPE_MEMBER: Defaults = { accessibility: null, computed: false, optional: false, readonly: false, static: false };

const IN_JAVASCRIPT: Record<string, Defaults> = {
  AccessorProperty: { decorators: [] },
  CallExpression: OPTIONAL,
  ClassDeclaration: { decorators: [] },
  ClassExpression: { decorators: [] },
  ExportNamedDeclaration: { attributes: [] },
  ImportDeclaration: { phase: null },
  ImportExpression: { phase: null },
  MemberExpression: OPTIONAL,
  MethodDefinition: { decorators: [] },
  PropertyDefinition: { decorators: [] },
};

/** Besides these, each absent child is `null`, and absent decorators are `[]`. */
const IN_TYPESCRIPT: Record<string, Defaults> = {
  AccessorProperty: CLASS_FIELD,
  ArrayPattern: OPTIONAL,
  AssignmentPattern: OPTIONAL,
  ClassDeclaration: CLASS,
  ClassExpression: CLASS,
  ExpressionStatement: { directive: null },
  FunctionDeclaration: DECLARE,
  FunctionExpression: DECLARE,
  Identifier: OPTIONAL,
  MethodDefinition: CLASS_MEMBER,
  ObjectPattern: OPTIONAL,
  Property: OPTIONAL,
  PropertyDefinition: CLASS_FIELD,
  RestElement: { optional: false, value: null },
  TSAbstractAccessorProperty: CLASS_FIELD,
  TSAbstractMethodDefinition: { ...CLASS_MEMBER, decorators: [] },
  TSAbstractPropertyDefinition: CLASS_FIELD,
  TSDeclareFunction: DECLARE,
  TSEmptyBodyFunctionExpression: { declare: false, body: null },
  TSEnumDeclaration: { const: false, declare: false },
  TSEnumMember: { computed: false },
  TSIndexSignature: { accessibility: null, readonly: false, static: false },
  TSInterfaceDeclaration: { declare: false, extends: [] },
  TSMappedType: { optional: false, readonly: null },
  TSMethodSignature: TYPE_MEMBER,
  TSModuleDeclaration: { declare: false, global: false },
  TSParameterProperty: { accessibility: null, override: false, readonly: false, static: false },
  TSPropertySignature: TYPE_MEMBER,
  TSTypeAliasDeclaration: DECLARE,
  TSTypeParameter: { const: false, in: false, out: false },
  VariableDeclaration: DECLARE,
  VariableDeclarator: { definite: false },
};

/** Sets the keys that Babel leaves out where the syntax is absent, and that Oxc always gives. */
export function addDefaults(node: RawNode, typescript: boolean): void {
  fill(node, IN_JAVASCRIPT[node.type]);
  if (!typescript) return;
  fill(node, IN_TYPESCRIPT[node.type]);
  // `declare module "a";` has no `body` key.
  if (node.type === "TSModuleDeclaration") return;
  for (const key of visitorKeys[node.type] ?? []) node[key] ??= key === "decorators" ? [] : null;
}

function fill(node: RawNode, defaults: Defaults | undefined): void {
  for (const key in defaults) node[key] ??= Array.isArray(defaults[key]) ? [] : defaults[key];
}
