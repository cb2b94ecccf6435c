/** What we use of eslint-scope, typed over our own nodes: its types know only those of `@types/estree`. */
import * as library from "eslint-scope";
import type { VisitorKeys } from "@polyglint/core";
import type { ClassNode, Identifier, MethodDefinition, Node, PropertyDefinition, SourceType } from "../ast/index.js";
import type * as Scopes from "./types.js";

export interface AnalysisOptions {
  ecmaVersion: number;
  sourceType: SourceType;
  nodejsScope: boolean;
  impliedStrict: boolean;
  ignoreEval: true;
  jsx: true;
  childVisitorKeys: VisitorKeys;
  fallback(node: Node): string[];
}

/** A scope whose code is still being visited. */
interface OpenScope extends Scopes.Scope {
  __define(name: Identifier, definition: object): void;
  __referencing(name: Identifier, flag: number, value: Node, global: null, partial: boolean, init: boolean): void;
}

/** It visits a node by the method of its type's name, and goes on to the children where there is none. */
interface BaseReferencer {
  scopeManager: { __nestBlockScope(node: Node): void };
  currentScope(): OpenScope;
  /** Closes the scopes that the node has opened. */
  close(node: Node): void;
  visitChildren(node: Node): void;
  visit(node: Node | null | undefined): void;
  visitClass(node: ClassNode): void;
  MethodDefinition(node: MethodDefinition): void;
  PropertyDefinition(node: Pick<PropertyDefinition, "computed" | "key" | "value">): void;
}

interface Library {
  ScopeManager: new (options: AnalysisOptions) => Scopes.ScopeManager;
  Referencer: new (options: AnalysisOptions, scopeManager: Scopes.ScopeManager) => BaseReferencer;
  Reference: { READ: number; WRITE: number } & (new (
    name: Scopes.Reference["identifier"],
    from: Scopes.Scope,
    flag: number,
  ) => Scopes.Reference);
}

export const { Reference, Referencer, ScopeManager } = library as unknown as Library;
