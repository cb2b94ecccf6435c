import path from "node:path";
import type { Embedding, Project } from "@polyglint/core";
import { Kind } from "graphql";
import type { ASTNode, ExecutableDefinitionNode, FragmentDefinitionNode, FragmentSpreadNode } from "graphql";
import { loadIndex, type DocumentIndex } from "../project/document-index.js";
import { documentsIn, importedFiles } from "../project/documents.js";
import { SharedIndex } from "../project/shared-index.js";
import type { Pointers } from "../project/pointers.js";
import { documentOf, type GraphQLDocument } from "../syntax/document.js";
import { lintedFileOf, type LintedFile } from "./linted-file.js";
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
  readonly #embedding: Embedding | undefined;
  readonly #pointers: () => Pointers | undefined;
  readonly #fragments = new Map<string, FragmentDefinitionNode | undefined>();
  /** The documents whose fragments are found without the index. */
  #visible: Set<GraphQLDocument> | undefined;
  #sharedIndex: SharedIndex | undefined;
  #file: LintedFile | undefined;

  constructor(
    project: Project,
    document: GraphQLDocument,
    embedding: Embedding | undefined,
    pointers: () => Pointers | undefined,
  ) {
    this.#project = project;
    this.#document = document;
    this.#embedding = embedding;
    this.#pointers = pointers;
  }

  /** All documents as they are on disk. Whoever uses it depends on every one of them. */
  get index(): DocumentIndex {
    return loadIndex(this.#project, this.#pointers());
  }

  get #shared(): SharedIndex {
    return (this.#sharedIndex ??= new SharedIndex(this.#project, this.#pointers()));
  }

  get file(): LintedFile {
    return (this.#file ??= lintedFileOf(this.#document, this.#embedding));
  }

  isLocal(node: ASTNode): boolean {
    return node.loc?.source === this.#document.ast.loc!.source;
  }

  /** Looks in the text itself, its imports and its file, and then in the nearest file of the project that has it. */
  getFragment(name: string): FragmentDefinitionNode | undefined {
    if (!this.#fragments.has(name)) {
      const fragment =
        fragmentIn(this.#document, name) ??
        this.#findVisible(name) ??
        this.file.index.named(Kind.FRAGMENT_DEFINITION, name)[0] ??
        this.#findNearest(name);
      this.#fragments.set(name, fragment);
    }
    return this.#fragments.get(name);
  }

  /** Whether a text with a syntax error may define or spread this fragment. That error is not to echo elsewhere. */
  isInUnparsedText(name: string): boolean {
    return this.file.index.unparsedNames.has(name) || this.#shared.hasUnparsed(name);
  }

  /** A definition of the same kind and name in another document. */
  findNamesake({ kind, name }: ExecutableDefinitionNode): ExecutableDefinitionNode | undefined {
    if (!name) return undefined;
    return (
      this.file.index.named(kind, name.value).find((node) => documentOf(node) !== this.file.self) ??
      this.#shared.named(kind, name.value).find((node) => this.#isInOtherFile(node))
    );
  }

  /** The definitions that spread a fragment, once for each spread. The file's own come first, without the index. */
  *spreadersOf(name: string | undefined): Generator<DefinitionScope> {
    yield* this.file.index.spreadersOf(name);
    for (const scope of this.#shared.spreadersOf(name)) if (this.#isInOtherFile(scope.block)) yield scope;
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

  #isInOtherFile(node: ASTNode): boolean {
    return documentOf(node)!.path !== this.#document.path;
  }

  #findVisible(name: string): FragmentDefinitionNode | undefined {
    for (const document of (this.#visible ??= new Set(this.#importsOf(this.#document)))) {
      const fragment = fragmentIn(document, name);
      if (fragment) return fragment;
    }
    return undefined;
  }

  #findNearest(name: string): FragmentDefinitionNode | undefined {
    const candidates = this.#shared.named(Kind.FRAGMENT_DEFINITION, name).filter((node) => this.#isInOtherFile(node));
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

function fragmentIn({ ast }: GraphQLDocument, name: string): FragmentDefinitionNode | undefined {
  return scopesOf(ast).documentScope.set.get(name)?.defs[0];
}
