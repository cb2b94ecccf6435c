import { fileURLToPath, pathToFileURL } from "node:url";
import { dereference, type Schema, type SchemaDraft } from "@cfworker/json-schema";
import { ParseError, type Project } from "@polyglint/core";
import { parse } from "../../../syntax/parser.js";
import { dataOf } from "./data.js";

type AnySchema = Schema | boolean;

export interface LoadedSchema {
  root: AnySchema;
  draft: SchemaDraft;
  /** Every subschema by its URI. */
  lookup: Record<string, AnySchema>;
  /** The URLs that it refers to. They are not fetched: any value passes there. */
  skipped: string[];
}

/** Whether a reference names something other than a local file. A drive letter is no scheme. */
export function isRemote(reference: string): boolean {
  return /^(?!file:)(?:[a-z][a-z\d+.-]+:|\/\/)/i.test(reference);
}

/** Loads a schema, from its absolute path or its value, with the local files that it refers to. */
export function loadSchema(project: Project, source: string | object): LoadedSchema | Error {
  const text = typeof source === "string" ? undefined : JSON.stringify(source);
  return project.memo(`json/valid-schema:${text ?? source}`, (project) => {
    const loader = new SchemaLoader(project);
    try {
      const root =
        typeof source === "string" ? loader.addFile(source) : loader.add(text!, `${project.root}/[inline schema]`);
      return { root, draft: draftOf(root), lookup: loader.lookup, skipped: loader.link() };
    } catch (error) {
      // As a value, the failure is kept with the files that it depends on.
      if (error instanceof Error) return error;
      throw error;
    }
  });
}

class SchemaLoader {
  readonly lookup: Record<string, AnySchema> = Object.create(null);
  readonly #project: Project;
  readonly #files = new Map<string, AnySchema>();
  readonly #references: { holder: Schema; file: URL }[] = [];

  constructor(project: Project) {
    this.#project = project;
  }

  addFile(path: string): AnySchema {
    const known = this.#files.get(path);
    if (known !== undefined) return known;
    const text = this.#project.readFile(path);
    if (text === undefined) throw new Error(`There is no file ${path}.`);
    return this.add(text, path);
  }

  add(text: string, path: string): AnySchema {
    const schema = parseSchema(text, path);
    const file = pathToFileURL(path);
    const parts = dereference(schema, Object.create(null), file);
    this.#files.set(path, schema);
    Object.assign(this.lookup, parts);
    for (const holder of new Set(Object.values(parts))) {
      if (typeof holder === "object" && typeof holder.$ref === "string") this.#references.push({ holder, file });
    }
    return schema;
  }

  /** Gives every `$ref` its target, and returns the URLs that were left out. */
  link(): string[] {
    // The list grows as files are added. A relative reference means a neighbouring file even under a remote `$id`.
    for (const { holder, file } of this.#references) {
      const [reference, uri] = [holder.$ref!, holder.__absolute_ref__ ?? holder.$ref!];
      if (uri in this.lookup || isRemote(reference)) continue;
      const url = new URL(reference, file);
      const document = this.addFile(fileURLToPath(url));
      const { hash } = new URL(uri, file);
      const target = hash && typeof document === "object" ? this.lookup[document.__absolute_uri__ + hash] : document;
      if (target === undefined) throw new Error(`The $ref "${reference}" in ${fileURLToPath(file)} leads nowhere.`);
      this.lookup[uri] = target;
    }
    const skipped = this.#references
      .map(({ holder }) => holder.__absolute_ref__!)
      .filter((uri) => !(uri in this.lookup));
    for (const uri of skipped) this.lookup[uri] = true;
    return skipped;
  }
}

function parseSchema(text: string, path: string): AnySchema {
  try {
    const [value] = parse(text, "jsonc").ast.children;
    if (value?.type === "object" || value?.type === "boolean") return dataOf(value) as AnySchema;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const line = text.slice(0, error.offset).split(/\r\n?|\n/).length;
    throw new Error(`${path} has a syntax error on line ${line}: ${error.message}`, { cause: error });
  }
  throw new Error(`${path} holds neither an object nor a boolean.`);
}

function draftOf(schema: AnySchema): SchemaDraft {
  const declared = typeof schema === "object" ? String(schema.$schema) : "";
  if (declared.includes("draft-04")) return "4";
  // Draft 7 only adds keywords to draft 6.
  if (/draft-0[67]/.test(declared)) return "7";
  return declared.includes("2019-09") ? "2019-09" : "2020-12";
}
