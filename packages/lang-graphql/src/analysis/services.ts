import { ConfigError, type ParseContext, type Project } from "@polyglint/core";
import { Kind, type ASTNode, type FragmentDefinitionNode, type GraphQLSchema } from "graphql";
import type { GraphQLOptions } from "../options.js";
import { hasTypeSystem, loadSchema, withUnsavedText } from "../project/load-schema.js";
import type { LoadedSchema, SchemaFailure } from "../project/load-schema.js";
import type { Sources } from "../project/pointers.js";
import { sourcesOf } from "../project/sources.js";
import { documentOf, type GraphQLDocument } from "../syntax/document.js";
import { KnownDirectives } from "./known-directives.js";
import { Siblings } from "./siblings.js";
import { typesIn, type NodeTypeInfo } from "./type-info.js";

const NO_SCHEMA = "there is none. Set languageOptions.schema, or add a graphql.config file.";

/** `sourceCode.parserServices`: what lies outside the linted text. Nothing is read until a rule asks for it. */
export class GraphQLServices {
  /** @internal */
  readonly document: GraphQLDocument;
  /** @internal */
  readonly siblings: Siblings;
  readonly #project: Project;
  readonly #options: GraphQLOptions;
  #sources: Sources | undefined;
  #schema: LoadedSchema | SchemaFailure | undefined;
  #usableSchema: LoadedSchema | SchemaFailure | undefined;
  #knownDirectives: KnownDirectives | undefined;

  /** @internal */
  constructor(document: GraphQLDocument, { options, project, embedding }: ParseContext<GraphQLOptions>) {
    this.document = document;
    this.siblings = new Siblings(project, document, embedding, () => this.sources.documents);
    this.#project = project;
    this.#options = options;
  }

  /** The file's schema, if it has one that can be used. */
  get schema(): GraphQLSchema | undefined {
    return this.loadedSchema?.schema;
  }

  /** The same, for a rule that is skipped without one. The user is then told why, once for the run. */
  requireSchema(): GraphQLSchema | undefined {
    const result = (this.#usableSchema ??= this.#checkSchema());
    if ("schema" in result) return result.schema;
    this.#project.notice(`GraphQL rules that need a schema were skipped, because ${result.reason}`);
    return undefined;
  }

  /** For a node of the linted text, or of a fragment from `getFragment`. It is empty without a schema. */
  getTypeInfo(node: ASTNode): NodeTypeInfo {
    const { schema } = this;
    const document = documentOf(node);
    return (schema && document && typesIn(document.ast, schema).get(node)) ?? {};
  }

  /** The fragment that a spread of this name means, in whichever file it is. */
  getFragment(name: string): FragmentDefinitionNode | undefined {
    return this.siblings.getFragment(name);
  }

  /** @internal */
  get sources(): Sources {
    return (this.#sources ??= sourcesOf(this.#project, this.document.path, this.#options));
  }

  /** @internal */
  get loadedSchema(): LoadedSchema | undefined {
    const result = (this.#usableSchema ??= this.#checkSchema());
    return "schema" in result ? result : undefined;
  }

  /** @internal */
  get knownDirectives(): KnownDirectives {
    if (!this.#knownDirectives) {
      const result = this.#loadSchema();
      const shared = "schema" in result ? [result.schema.astNode, ...result.schema.extensionASTNodes] : [];
      const directives = [...shared, ...this.document.ast.definitions].flatMap((node) =>
        node?.kind === Kind.SCHEMA_DEFINITION || node?.kind === Kind.SCHEMA_EXTENSION ? (node.directives ?? []) : [],
      );
      this.#knownDirectives = new KnownDirectives(this.#options.knownDirectives ?? [], directives);
    }
    return this.#knownDirectives;
  }

  #loadSchema(): LoadedSchema | SchemaFailure {
    if (this.#schema) return this.#schema;
    const { schema: pointers, reason = NO_SCHEMA } = this.sources;
    const loaded = pointers ? loadSchema(this.#project, pointers) : { reason };
    // A graphql-config file serves other tools too, and must not stop the run. A wrong setting of our own does.
    if ("reason" in loaded && loaded.isBadPointer && this.#options.schema !== undefined) {
      throw new ConfigError({ source: "languageOptions.schema", key: "" }, loaded.reason);
    }
    const { path } = this.document;
    const isPart = "schema" in loaded && loaded.documents.has(path);
    return (this.#schema = isPart ? withUnsavedText(loaded, path, this.siblings.file.index.documents) : loaded);
  }

  /** A schema that lacks a type serves its own files, where that is reported. Operations would only echo the fault. */
  #checkSchema(): LoadedSchema | SchemaFailure {
    const result = this.#loadSchema();
    if (!("schema" in result) || result.missingTypes.size === 0 || hasTypeSystem(this.document)) return result;
    const missing = [...result.missingTypes].find((name) => !this.knownDirectives.hasType(name));
    return missing ? { reason: `the schema is broken: it uses the type "${missing}" and does not define it.` } : result;
  }
}
