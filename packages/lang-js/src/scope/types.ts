/** One set of types for what eslint-scope and @typescript-eslint/scope-manager give. */
import type * as AST from "../ast/index.js";

export interface ScopeManager {
  /** In the order in which they open, so the global scope comes first. */
  scopes: Scope[];
  globalScope: GlobalScope;
  /** The scope that a node opens. Where it opens several, `inner` picks the innermost. */
  acquire(node: AST.Node, inner?: boolean): Scope | null;
  getDeclaredVariables(node: AST.Node): Variable[];
}

export type ScopeType =
  | "block"
  | "catch"
  | "class"
  | "class-field-initializer"
  | "class-static-block"
  | "for"
  | "function"
  | "function-expression-name"
  | "global"
  | "module"
  | "switch"
  | "with"
  // TypeScript only:
  | "conditionalType"
  | "functionType"
  | "mappedType"
  | "tsEnum"
  | "tsModule"
  | "type";

export interface Scope {
  type: ScopeType;
  /** The node that opens the scope. */
  block: AST.Node;
  isStrict: boolean;
  upper: Scope | null;
  childScopes: Scope[];
  /** The scope that a `var` here belongs to. */
  variableScope: Scope;
  /** Whether it holds only the name of a function expression. */
  functionExpressionScope: boolean;
  /** Of the predefined globals, it lists only those that the file mentions or that `set` was asked for. */
  variables: Variable[];
  /** In the global scope, `get` and `has` know every predefined global. */
  set: Map<string, Variable>;
  /** Those in this scope itself, not in its children. */
  references: Reference[];
  /** Those here and below that this scope does not resolve. */
  through: Reference[];
}

export interface GlobalScope extends Scope {
  type: "global";
  block: AST.Program;
  /** The variables that sloppy code creates by assigning to a name that nothing declares. */
  implicit: { variables: Variable[]; set: Map<string, Variable>; left?: Reference[] };
}

export type GlobalAccess = "readonly" | "writable";

export interface Variable {
  name: string;
  scope: Scope;
  /** The names in its declarations. */
  identifiers: AST.Identifier[];
  /** Empty for `arguments` and for a global that the file does not declare. */
  defs: Definition[];
  references: Reference[];
  /** Set for globals from the config, from the language or from a comment. */
  writeable?: boolean;
  /** What the config or the language says of this global, whatever comments say. */
  eslintImplicitGlobalSetting?: GlobalAccess | "off";
  /** Whether a `global` comment names it. */
  eslintExplicitGlobal?: boolean;
  eslintExplicitGlobalComments?: AST.Comment[];
  /** Whether an `exported` comment names it. */
  eslintExported?: boolean;
  /** Set by an `exported` comment and by `sourceCode.markVariableAsUsed`. */
  eslintUsed?: boolean;
  /** Whether another script of the page may assign to it. Undefined for a variable that is not shared. */
  isAssignedElsewhere?: boolean;
  /** TypeScript only. */
  readonly isTypeVariable?: boolean;
  /** TypeScript only. */
  readonly isValueVariable?: boolean;
}

export interface Reference {
  identifier: AST.Identifier | AST.JSXIdentifier;
  from: Scope;
  resolved: Variable | null;
  /** What is written. For destructuring and for `for…in` or `for…of`, the whole right side. */
  writeExpr?: AST.Expression | null;
  /** Whether it is the write of a declaration's initializer or of a default value. */
  init?: boolean;
  /** TypeScript only. */
  readonly isTypeReference?: boolean;
  /** TypeScript only. */
  readonly isValueReference?: boolean;
  isRead(): boolean;
  isWrite(): boolean;
  isReadOnly(): boolean;
  isWriteOnly(): boolean;
  isReadWrite(): boolean;
}

interface DefinitionOf<Type extends string, Node, Parent = null | undefined, Name = AST.Identifier> {
  type: Type;
  name: Name;
  node: Node;
  parent: Parent;
  /** TypeScript only. */
  readonly isTypeDefinition?: boolean;
  /** TypeScript only. */
  readonly isVariableDefinition?: boolean;
}

type ParameterOwner =
  | AST.FunctionLike
  | AST.TSCallSignatureDeclaration
  | AST.TSConstructorType
  | AST.TSConstructSignatureDeclaration
  | AST.TSFunctionType
  | AST.TSMethodSignature;

export type Definition =
  | DefinitionOf<"CatchClause", AST.CatchClause>
  | DefinitionOf<"ClassName", AST.ClassNode>
  | DefinitionOf<"FunctionName", AST.FunctionDeclaration | AST.FunctionExpression | AST.TSDeclareFunction>
  | DefinitionOf<"ImplicitGlobalVariable", AST.AssignmentExpression | AST.ForInStatement | AST.ForOfStatement>
  | DefinitionOf<
      "ImportBinding",
      AST.ImportClause | AST.TSImportEqualsDeclaration,
      AST.ImportDeclaration | AST.TSImportEqualsDeclaration
    >
  | (DefinitionOf<"Parameter", ParameterOwner> & { rest: boolean })
  | DefinitionOf<"Variable", AST.VariableDeclarator, AST.VariableDeclaration>
  | DefinitionOf<"TSEnumMemberName", AST.TSEnumMember, null, AST.Identifier | AST.StringLiteral>
  | DefinitionOf<"TSEnumName", AST.TSEnumDeclaration>
  | DefinitionOf<"TSModuleName", AST.TSModuleDeclaration>
  | DefinitionOf<
      "Type",
      AST.TSInterfaceDeclaration | AST.TSMappedType | AST.TSTypeAliasDeclaration | AST.TSTypeParameter
    >;
