import path from "node:path";
import type { Project } from "@polyglint/core";
import { Kind } from "graphql";
import type { ASTNode, ExecutableDefinitionNode, FragmentDefinitionNode, FragmentSpreadNode } from "graphql";
import { DocumentIndex, loadIndex } from "../project/document-index.js";
import { documentsIn, importedFiles, savedVersionOf } from "../project/documents.js";
import type { Pointers } from "../project/sources.js";
import { documentOf, type GraphQLDocument } from "../syntax/document.js";
import { scopesOf, type DefinitionScope } from "./scopes.js";

/** A fragment that a definition uses, directly or not. */
export interface ReachedFragment {
  scope: DefinitionScope;
  /** The last spread of the linted text on the way there: the place for a problem that lies in another file. */
  via: FragmentSpreadNode;
}

export interface Reach {
  fragments: ReachedFragment[];
  /** False if a spread names a fragment that is not found. */
  isComplete: boolean;
}

export function scopeOf(definition: ExecutableDefinitionNode): DefinitionScope {
  return scopesOf(documentOf(definition)!.ast).acquire(definition);
}

/** The project's operations and fragments as the linted text sees them: with itself in place of its saved state. */
export class Siblings {
  readonly #project: Project;
  readonly #document: GraphQLDocument;
  readonly #pointers: () => Pointers | undefined;
  readonly #fragments = new Map<string, FragmentDefinitionNode | undefined>();
  /** The documents whose fragments are found without the index. */
  #visible: Set<GraphQLDocument> | undefined;
  #index: DocumentIndex | undefined;
  #ownIndex: DocumentIndex | undefined;
  #saved: GraphQLDocument | undefined;

  constructor(project: Project, document: GraphQLDocument, pointers: () => Pointers | undefined) {
    this.#project = project;
    this.#document = document;
    this.#pointers = pointers;
  }

  /** All documents as they are on disk. The first use builds it. */
  get index(): DocumentIndex {
    if (!this.#index) {
      this.#index = loadIndex(this.#project, this.#pointers());
      this.#saved = savedVersionOf(this.#document, this.#index.documentsOf(this.#document.path));
    }
    return this.#index;
  }

  isLocal(node: ASTNode): boolean {
    return node.loc?.source === this.#document.ast.loc!.source;
  }

  /** Looks in the text itself, then in what it imports, then in the nearest file of the project that defines it. */
  getFragment(name: string): FragmentDefinitionNode | undefined {
    if (!this.#fragments.has(name)) {
      this.#fragments.set(name, fragmentIn(this.#document, name) ?? this.#findVisible(name) ?? this.#findNearest(name));
    }
    return this.#fragments.get(name);
  }

  /** A definition of the same kind and name in another document. */
  findNamesake({ kind, name }: ExecutableDefinitionNode): ExecutableDefinitionNode | undefined {
    return name && this.index.named(kind, name.value).find((node) => this.#isCurrent(node));
  }

  /** The definitions that spread a fragment, once for each spread. The text's own come first, without the index. */
  *spreadersOf(name: string | undefined): Generator<DefinitionScope> {
    yield* (this.#ownIndex ??= new DocumentIndex([this.#document])).spreadersOf(name);
    for (const scope of this.index.spreadersOf(name)) if (this.#isCurrent(scope.block)) yield scope;
  }

  /** Each fragment appears once, so cycles and repeated spreads cost nothing. */
  reachOf(start: DefinitionScope): Reach {
    const reach: Reach = { fragments: [], isComplete: true };
    const seen = new Set<ExecutableDefinitionNode>([start.block]);
    const follow = ({ spreads }: DefinitionScope, via?: FragmentSpreadNode): void => {
      for (const spread of spreads) {
        const fragment = this.getFragment(spread.name.value);
        if (!fragment) reach.isComplete = false;
        if (!fragment || seen.has(fragment)) continue;
        seen.add(fragment);
        reach.fragments.push({ scope: scopeOf(fragment), via: via && !this.isLocal(spread) ? via : spread });
      }
    };
    follow(start);
    for (const { scope, via } of reach.fragments) follow(scope, via);
    return reach;
  }

  #isCurrent(node: ASTNode): boolean {
    return documentOf(node) !== this.#saved;
  }

  #findVisible(name: string): FragmentDefinitionNode | undefined {
    for (const document of (this.#visible ??= new Set(this.#importsOf(this.#document)))) {
      const fragment = fragmentIn(document, name);
      if (fragment) return fragment;
    }
    return undefined;
  }

  #findNearest(name: string): FragmentDefinitionNode | undefined {
    const candidates = this.index.named(Kind.FRAGMENT_DEFINITION, name).filter((node) => this.#isCurrent(node));
    const distanceOf = (node: ASTNode): number =>
      path.relative(this.#document.path, documentOf(node)!.path).split(`..${path.sep}`).length;
    const nearest = candidates.reduce<FragmentDefinitionNode | undefined>(
      (best, node) => (best && distanceOf(best) <= distanceOf(node) ? best : node),
      undefined,
    );
    // The spreads in that fragment mean what they mean in its own file.
    const home = nearest && documentOf(nearest)!;
    if (home) for (const document of [home, ...this.#importsOf(home)]) this.#visible?.add(document);
    return nearest;
  }

  #importsOf(document: GraphQLDocument): GraphQLDocument[] {
    return importedFiles(this.#project, [document])
      .filter((file) => file !== this.#document.path)
      .flatMap((file) => documentsIn(this.#project, file).documents);
  }
}

export function fragmentIn({ ast }: GraphQLDocument, name: string): FragmentDefinitionNode | undefined {
  return scopesOf(ast).documentScope.set.get(name)?.defs[0];
}
