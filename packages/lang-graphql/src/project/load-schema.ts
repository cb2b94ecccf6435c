import type { Project } from "@polyglint/core";
import { buildClientSchema, isExecutableDefinitionNode, printSchema } from "graphql";
import type { GraphQLSchema, IntrospectionQuery } from "graphql";
import type { GraphQLDocument } from "../syntax/document.js";
import { importsOf } from "../syntax/imports.js";
import { hasHole } from "../syntax/nodes.js";
import { buildSchema, type BuiltSchema } from "./build-schema.js";
import { displayPath, documentsIn, importedFiles, parseFile, type FileDocuments } from "./documents.js";
import { filesOf, inlineFilesOf, type Pointers } from "./pointers.js";

export interface LoadedSchema extends BuiltSchema {
  /** What it was built from, by file. */
  documents: Map<string, readonly GraphQLDocument[]>;
  introspected: GraphQLSchema | undefined;
}

/** Why there is no schema, as the end of a sentence. */
export interface SchemaFailure {
  /** Empty where the user could do nothing about it, and is not told. */
  reason: string;
  /** Whether the fault is in the setting, not in a file that it names. */
  isBadPointer?: boolean;
}

/** A glob for the schema may take in operations too, whose syntax errors do it no harm. */
const OPERATIONS_ONLY = /^(?:\s|#.*\n)*(?:query|mutation|subscription|fragment|\{)/;
const URL_POINTER = /^[a-z][a-z\d+.-]+:\/\//i;

/** Reads and builds a schema once for the run. */
export function loadSchema(project: Project, pointers: Pointers): LoadedSchema | SchemaFailure {
  return project.memo(`graphql:schema:${JSON.stringify(pointers)}`, (project) => {
    const url = pointers.patterns.find((pattern) => URL_POINTER.test(pattern));
    if (url !== undefined) return { reason: urlAdvice(url), isBadPointer: true };

    const files = filesOf(project, pointers);
    if (files.length === 0 && (pointers.patterns.length > 0 || !pointers.inline))
      return { reason: `no file matches the schema "${pointers.patterns.join('", "')}".`, isBadPointer: true };

    // Packages that spell the way to one schema differently still share it.
    const key = `graphql:schema-files:${JSON.stringify([files, pointers.inline])}`;
    return project.memo(key, (project) => readSchema(project, files, inlineFilesOf(pointers)));
  });
}

function readSchema(
  project: Project,
  files: readonly string[],
  inline: ReadonlyMap<string, FileDocuments>,
): LoadedSchema | SchemaFailure {
  const parts = new Map<string, FileDocuments>();
  let introspected: GraphQLSchema | undefined;
  for (const file of files) {
    if (!file.endsWith(".json")) {
      parts.set(file, schemaPartOf(project, file));
      continue;
    }
    try {
      const schema = readIntrospection(project.readFile(file) ?? "");
      // Only definitions can be merged into a schema.
      if (introspected) parts.set(file, parseFile(file, printSchema(schema)));
      else introspected = schema;
    } catch (error) {
      const { message } = error as Error;
      return { reason: `${displayPath(project, file)} cannot be read as an introspection result: ${message}` };
    }
  }

  for (const [name, part] of inline) parts.set(name, part);
  const listed = [...parts.values()].flatMap((part) => part.documents);
  for (const file of importedFiles(project, listed)) parts.set(file, schemaPartOf(project, file));

  const documents = new Map<string, GraphQLDocument[]>();
  for (const [file, found] of parts) {
    const [broken] = found.unparsed;
    if (broken) {
      const place = displayPath(project, file) + (broken.line ? `:${broken.line}` : "");
      return { reason: `the schema is broken: ${place} has a syntax error.` };
    }
    if (found.documents.some(hasTypeSystem)) documents.set(file, found.documents);
  }
  if (documents.size === 0 && !introspected) {
    const [first, second] = parts.keys();
    return { reason: `the schema's files (${displayPath(project, first!)}${second ? ", …" : ""}) define no types.` };
  }
  return build(documents, introspected);
}

/** Of a file of operations this is nothing but its imports, so that editing it does not rebuild the schema. */
function schemaPartOf(project: Project, file: string): FileDocuments {
  const pick = (project: Project): FileDocuments => {
    const { documents, unparsed } = documentsIn(project, file);
    return {
      documents: documents.some(hasTypeSystem) ? documents : documents.filter((one) => importsOf(one).length > 0),
      unparsed: unparsed.filter(({ text }) => !OPERATIONS_ONLY.test(text)),
    };
  };
  const digest = ({ documents, unparsed }: FileDocuments): string =>
    JSON.stringify([
      documents.some(hasTypeSystem) ? documents.map(({ text }) => text) : documents.map(importsOf),
      unparsed,
    ]);
  return project.memo(`graphql:schema-part:${file}`, pick, digest);
}

/** The schema with a file's current documents in the place of those on disk, if they differ. */
export function withUnsavedText(
  loaded: LoadedSchema,
  file: string,
  current: readonly GraphQLDocument[],
): LoadedSchema | SchemaFailure {
  const saved = loaded.documents.get(file) ?? [];
  if (saved.length === current.length && saved.every(({ text }, index) => text === current[index]!.text)) return loaded;
  return build(new Map(loaded.documents).set(file, current), loaded.introspected);
}

export function hasTypeSystem({ ast }: GraphQLDocument): boolean {
  return !ast.definitions.every(isExecutableDefinitionNode);
}

function build(documents: LoadedSchema["documents"], introspected?: GraphQLSchema): LoadedSchema | SchemaFailure {
  const definitions = [...documents.values()].flat().flatMap(({ ast }) => ast.definitions);
  if (definitions.some((node) => !isExecutableDefinitionNode(node) && hasHole(node))) {
    return {
      reason:
        "a definition in the schema has an interpolation, whose value is unknown. Name the printed schema instead.",
    };
  }
  try {
    return { ...buildSchema(definitions, introspected), documents, introspected };
  } catch (error) {
    return { reason: `the schema is broken: ${(error as Error).message}` };
  }
}

function readIntrospection(text: string): GraphQLSchema {
  const json = JSON.parse(text) as (IntrospectionQuery & { data?: IntrospectionQuery }) | null;
  const result = json?.data ?? json;
  if (!result?.__schema) throw new Error('it has no "__schema".');
  return buildClientSchema(result);
}

function urlAdvice(url: string): string {
  // What follows the path, and a password, may be secret.
  const shown = url.replace(/\/\/[^/]*@/, "//").replace(/[?#].*/, "");
  return (
    `the schema is the URL ${shown}, and Polyglint never opens a connection. Save the schema to a file, as SDL or ` +
    `introspection JSON (for example: npx get-graphql-schema ${shown} > schema.graphql), and name that file instead.`
  );
}
