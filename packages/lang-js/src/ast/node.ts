import type { Range } from "@polyglint/core";
import type { ClassPart } from "./classes.js";
import type { Expression, ExpressionPart } from "./expressions.js";
import type { FlowNode } from "./flow.js";
import type { JSXNode } from "./jsx.js";
import type { ModulePart } from "./modules.js";
import type { Pattern } from "./patterns.js";
import type { Statement, StatementPart } from "./statements.js";
import type { TSDeclarationPart } from "./ts-declarations.js";
import type { TypeNode, TypePart } from "./ts-types.js";

export interface BaseNode {
  range: Range;
  parent: Node;
}

type ByType<Nodes extends { type: string }> = { [N in Nodes as N["type"]]: N };

/**
 * Every node by its type. Another parser's nodes join it by declaration merging:
 * `declare module "@polyglint/lang-js" { interface NodeMap { VElement: VElement } }`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- only an interface can be merged into
export interface NodeMap extends ByType<BuiltInNode> {}

export type Node = NodeMap[keyof NodeMap];
export type NodeType = keyof NodeMap;
export type NodeOfType<Type extends NodeType> = NodeMap[Type];

type BuiltInNode =
  | Program
  | Statement
  | Expression
  | Pattern
  | StatementPart
  | ExpressionPart
  | ClassPart
  | ModulePart
  | JSXNode
  | FlowNode
  | TypeNode
  | TypePart
  | TSDeclarationPart;

export interface Program {
  type: "Program";
  range: Range;
  parent: null;
  sourceType: SourceType;
  body: Statement[];
}

export type SourceType = "script" | "module" | "commonjs";
