import type { Project } from "@polyglint/core";
import { Kind, type ExecutableDefinitionNode } from "graphql";
import { scopesOf, type DefinitionScope } from "../analysis/scopes.js";
import type { GraphQLDocument } from "../syntax/document.js";
import { documentsIn, importedFiles, isGraphQLFile, type FileDocuments } from "./documents.js";
import { filesOf, inlineFilesOf, type Pointers } from "./pointers.js";

const ANY_DOCUMENT = "**/*.{graphql,gql,graphqls,js,jsx,mjs,cjs,ts,tsx,mts,cts,html,htm,vue,svelte,astro}";

/** The operations and fragments of a set of documents, by name. */
export class DocumentIndex {
  readonly documents: readonly GraphQLDocument[];
  /** The words of the texts that have syntax errors: they may define or spread a fragment of such a name. */
  readonly unparsedNames: ReadonlySet<string>;
  readonly #definitions = new Map<string, ExecutableDefinitionNode[]>();
  #spreaders: Map<string, DefinitionScope[]> | undefined;

  constructor(files: readonly FileDocuments[]) {
    const documents = files.flatMap((file) => file.documents);
    this.documents = documents;
    this.unparsedNames = new Set(
      files.flatMap((file) => file.unparsed.flatMap(({ text }) => text.match(/\w+/g) ?? [])),
    );
    for (const node of documents.flatMap(({ ast }) => ast.definitions)) {
      if (node.kind !== Kind.OPERATION_DEFINITION && node.kind !== Kind.FRAGMENT_DEFINITION) continue;
      if (node.name) append(this.#definitions, `${node.kind} ${node.name.value}`, node);
    }
  }

  named<K extends ExecutableDefinitionNode["kind"]>(kind: K, name: string): (ExecutableDefinitionNode & { kind: K })[] {
    return (this.#definitions.get(`${kind} ${name}`) ?? []) as (ExecutableDefinitionNode & { kind: K })[];
  }

  /** The definitions that spread a fragment, once for each spread. `undefined` stands for an interpolated name. */
  spreadersOf(name: string | undefined): readonly DefinitionScope[] {
    if (!this.#spreaders) {
      this.#spreaders = new Map();
      for (const scope of this.documents.flatMap(({ ast }) => scopesOf(ast).definitionScopes)) {
        for (const spread of scope.spreads) append(this.#spreaders, spread.name.value, scope);
        if (scope.hasUnknownSpread) append(this.#spreaders, "", scope);
      }
    }
    return this.#spreaders.get(name ?? "") ?? [];
  }
}

/** Builds the index once for the run. Without pointers, it covers all GraphQL under the project's root. */
export function loadIndex(project: Project, pointers: Pointers | undefined): DocumentIndex {
  return project.memo(`graphql:index:${JSON.stringify(pointers)}`, (project) => {
    const files = pointers
      ? filesOf(project, pointers)
      : project.glob([ANY_DOCUMENT]).filter((file) => mentionsGraphQL(project, file));
    if (pointers && !pointers.inline && files.length === 0)
      project.notice(`No file matches the GraphQL documents "${pointers.patterns.join('", "')}".`);
    const listed = files.map((file) => documentsIn(project, file));
    if (pointers) listed.push(...inlineFilesOf(pointers).values());
    const imported = importedFiles(
      project,
      listed.flatMap((file) => file.documents),
    );
    return new DocumentIndex([...listed, ...imported.map((file) => documentsIn(project, file))]);
  });
}

/** Spares the parsing of nearly all code in a repository. */
function mentionsGraphQL(project: Project, file: string): boolean {
  return isGraphQLFile(file) || /gql|graphql|\bfragment\s+\w+\s+on\s/i.test(project.readFile(file) ?? "");
}

function append<T>(lists: Map<string, T[]>, key: string, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
