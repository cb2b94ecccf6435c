import type { Project } from "@polyglint/core";
import type { ASTNode, ExecutableDefinitionNode } from "graphql";
import type { DefinitionScope } from "../analysis/scopes.js";
import { documentOf } from "../syntax/document.js";
import { type DocumentIndex, loadIndex } from "./document-index.js";
import type { Pointers } from "./pointers.js";

/** Asks the project's index one thing at a time, so that a result depends on the answers and not on all documents. */
export class SharedIndex {
  readonly #project: Project;
  readonly #pointers: Pointers | undefined;

  constructor(project: Project, pointers: Pointers | undefined) {
    this.#project = project;
    this.#pointers = pointers;
  }

  named<K extends ExecutableDefinitionNode["kind"]>(kind: K, name: string): (ExecutableDefinitionNode & { kind: K })[] {
    return this.#ask(`${kind} ${name}`, (index) => index.named(kind, name), digestOf);
  }

  spreadersOf(name: string | undefined): readonly DefinitionScope[] {
    const digest = (scopes: readonly DefinitionScope[]): string => digestOf(scopes.map(({ block }) => block));
    return this.#ask(`spreaders ${name ?? ""}`, (index) => index.spreadersOf(name), digest);
  }

  hasUnparsed(name: string): boolean {
    return this.#ask(`unparsed ${name}`, (index) => index.unparsedNames.has(name), String);
  }

  #ask<T>(question: string, answer: (index: DocumentIndex) => T, digest: (value: T) => string): T {
    const pointers = this.#pointers;
    const key = `graphql:${question}:${JSON.stringify(pointers)}`;
    return this.#project.memo(key, (project) => answer(loadIndex(project, pointers)), digest);
  }
}

/** A definition's whole document counts, because that is where its own spreads are looked up. */
function digestOf(definitions: readonly ASTNode[]): string {
  return JSON.stringify(definitions.map((node) => documentOf(node)!).map(({ path, text }) => [path, text]));
}
