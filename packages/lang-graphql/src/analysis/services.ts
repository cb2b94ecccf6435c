import { ConfigError, type ParseContext, type Project } from "@polyglint/core";
import { Kind, type ASTNode, type FragmentDefinitionNode, type GraphQLSchema } from "graphql";
import path from "node:path";
import { clientsOf, type Client } from "../detection/clients.js";
import { detectSchema, mayBeAdded } from "../detection/detected-schema.js";
import { detects, type GraphQLOptions } from "../options.js";
import { hasTypeSystem, loadSchema, withUnsavedText } from "../project/load-schema.js";
import type { LoadedSchema, SchemaFailure } from "../project/load-schema.js";
import type { Sources } from "../project/pointers.js";
import { sourcesOf } from "../project/sources.js";
import { documentOf, type GraphQLDocument } from "../syntax/document.js";
import { KnownDirectives } from "./known-directives.js";
import { Siblings } from "./siblings.js";
import { typesIn, type NodeTypeInfo } from "./type-info.js";

const NO_SCHEMA = "there is none. Set languageOptions.schema, or add a graphql.config file.";
const USUAL_CLIENTS: Client[] = ["relay", "apollo-client", "urql"];

/** `sourceCode.parserServices`: what lies outside the linted text. Nothing is read until a rule asks for it. */
export class GraphQLServices {
  /** @internal */
  readonly document: GraphQLDocument;
  /** @internal */
  readonly siblings: Siblings;
  /** @internal Whether a problem that rests on a detected schema has been reported. */
  hasGuessedProblem = false;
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
    if (result.reason) this.#project.notice(`GraphQL rules that need a schema were skipped, because ${result.reason}`);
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

  /** @internal Whether the schema, if there is one, comes from detection. */
  get isDetected(): boolean {
    return this.#detects && !this.sources.schema && this.sources.reason === undefined;
  }

  /** @internal Whether detection is on, and took up a config whose problems are only warnings. */
  get hasDoubtfulConfig(): boolean {
    return this.#detects && this.sources.onlyWarns === true;
  }

  /** @internal Whether a name that a detected schema lacks may be defined in a part of it that was not found. */
  mayBeAdded(name: string): boolean {
    const loaded = this.isDetected && this.loadedSchema;
    return loaded ? mayBeAdded(this.#project, this.document, loaded, name) : false;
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
      this.#knownDirectives = new KnownDirectives(
        [...(this.#options.knownDirectives ?? []), ...this.#clients()],
        directives,
      );
    }
    return this.#knownDirectives;
  }

  get #detects(): boolean {
    return detects(this.#options);
  }

  /** Where the schema is a guess and no manifest names a client, any of the usual ones may be in use. */
  #clients(): Client[] {
    if (!this.#detects) return [];
    const clients = clientsOf(this.#project, path.dirname(this.document.path));
    return clients.length === 0 && this.isDetected ? USUAL_CLIENTS : clients;
  }

  #loadSchema(): LoadedSchema | SchemaFailure {
    if (this.#schema) return this.#schema;
    const { schema: pointers, reason = NO_SCHEMA } = this.sources;
    let loaded = pointers ? loadSchema(this.#project, pointers) : { reason };
    if (this.isDetected) loaded = detectSchema(this.#project, this.document, this.#options.detectedSchema);
    // A graphql-config file serves other tools too, and must not stop the run. A wrong setting of our own does.
    if ("reason" in loaded && loaded.isBadPointer && this.#options.schema !== undefined) {
      throw new ConfigError({ source: "languageOptions.schema", key: "" }, loaded.reason);
    }
    const file = this.document.path;
    if ("schema" in loaded && loaded.documents.has(file)) {
      loaded = withUnsavedText(loaded, file, this.siblings.file.index.documents);
    }
    return (this.#schema = loaded);
  }

  /** A schema that lacks a type serves its own files, where that is reported. Operations would only echo the fault. */
  #checkSchema(): LoadedSchema | SchemaFailure {
    const result = this.#loadSchema();
    if (!("schema" in result) || result.missingTypes.size === 0 || hasTypeSystem(this.document)) return result;
    const missing = [...result.missingTypes].find((name) => !this.knownDirectives.hasType(name));
    return missing ? { reason: `the schema is broken: it uses the type "${missing}" and does not define it.` } : result;
  }
}
