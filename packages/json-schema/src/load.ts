import path from "node:path";
import { ParseError, type Project } from "@polyglint/core";
import { Catalog } from "./catalog.js";
import {
  isSchema,
  REFERENCE_KEYWORDS,
  SchemaError,
  type Draft,
  type LoadedSchema,
  type ReferenceKeyword,
  type Resource,
  type Schema,
  type SchemaFacts,
} from "./model.js";
import { isRemote, pathsOf, resolveUri, splitReference } from "./uris.js";

const DEFAULT_DRAFT = 2020;

/** How the text of a schema file becomes data. */
export interface SchemaFormat {
  /** Schemas are kept for the run under this name. */
  name: string;
  /** Gives objects without a prototype. Throws a `ParseError` for text that is not valid. */
  read(text: string): unknown;
}

/**
 * Loads a schema with the local files that it refers to. `source` is the schema itself, or a path or URI from
 * `folder`, which may end in a fragment. Throws a `SchemaError` if the schema cannot be used.
 */
export function loadSchema(
  project: Project,
  source: string | object,
  folder: string,
  format: SchemaFormat,
): LoadedSchema {
  const written = JSON.stringify(source);
  const place = typeof source === "string" ? locate(project, source, folder) : undefined;
  const key = `${format.name}/valid-schema:${JSON.stringify(place ?? [folder, written])}`;
  const loaded = project.memo(key, (project) => {
    const loader = new Loader(project, format);
    try {
      const resource = place
        ? loader.addFile(place.file, DEFAULT_DRAFT)!
        : loader.addText(written, path.join(folder, "[inline schema]"), DEFAULT_DRAFT);
      return loader.finish(resource, place?.fragment ?? "");
    } catch (error) {
      // As a value, the failure is kept with the files that it depends on.
      if (error instanceof SchemaError) return error;
      throw error;
    }
  });
  if (loaded instanceof SchemaError) throw loaded;
  return loaded;
}

/** A `#` starts the fragment, unless there is a file with the `#` in its path. */
function locate(project: Project, reference: string, folder: string): { file: string; fragment: string } {
  const [address, fragment] = splitReference(reference);
  const places = pathsOf(address, folder).map((file) => ({ file, fragment }));
  const literal = { file: path.resolve(folder, reference), fragment: "" };
  const found = [...places, literal].find(({ file }) => read(project, file) !== undefined);
  if (!found) throw new SchemaError(`There is no file ${places.at(-1)!.file}.`);
  return found;
}

function read(project: Project, file: string): string | undefined {
  try {
    return project.readFile(file);
  } catch (error) {
    throw new SchemaError((error as Error).message, { cause: error });
  }
}

interface Reference {
  keyword: ReferenceKeyword;
  written: string;
  holder: SchemaFacts;
}

class Loader {
  readonly #project: Project;
  readonly #format: SchemaFormat;
  readonly #catalog = new Catalog();
  readonly #files = new Map<string, Resource>();

  constructor(project: Project, format: SchemaFormat) {
    this.#project = project;
    this.#format = format;
  }

  addFile(file: string, defaultDraft: Draft): Resource | undefined {
    const known = this.#files.get(file);
    if (known) return known;
    const text = read(this.#project, file);
    return text === undefined ? undefined : this.addText(text, file, defaultDraft);
  }

  addText(text: string, file: string, defaultDraft: Draft): Resource {
    const resource = this.#catalog.addFile(parseSchema(text, file, this.#format), file, defaultDraft);
    this.#files.set(file, resource);
    return resource;
  }

  /** Picks the root, and gives every reference its target. */
  finish(resource: Resource, fragment: string): LoadedSchema {
    const { facts } = this.#catalog;
    const root = this.#catalog.schemaAt(resource, fragment);
    if (root === undefined) throw new SchemaError(`"#${fragment}" leads nowhere in ${resource.file}.`);

    // Linking adds files and subschemas, and a file that is added later may bring the `$id` that a reference lacked.
    let open: Reference[] = [];
    for (let linked = 0; linked < facts.size;) {
      const added = [...facts].slice(linked);
      linked = facts.size;
      for (const [schema, holder] of added) {
        for (const keyword of REFERENCE_KEYWORDS) {
          const written = schema[keyword];
          if (typeof written === "string") open.push({ keyword, written, holder });
        }
      }
      open = open.filter((reference) => !this.#link(reference));
    }

    for (const { written, holder } of open) {
      if (isRemote(written) || isRemote(holder.resource.uri)) continue;
      const paths = pathsOf(splitReference(written)[0], path.dirname(holder.resource.file));
      throw new SchemaError(`There is no file ${paths.at(-1)}.`);
    }
    return { root, facts, skipsUrls: open.length > 0 };
  }

  /** Returns whether the resource that the reference names was found. */
  #link({ keyword, written, holder }: Reference): boolean {
    const [address, fragment] = splitReference(written);
    const resource = address === "" ? holder.resource : this.#resourceAt(address, holder.resource);
    if (!resource) return false;
    const target = this.#catalog.schemaAt(resource, fragment);
    if (target === undefined) {
      throw new SchemaError(`The ${keyword} "${written}" in ${holder.resource.file} leads nowhere.`);
    }
    const isDynamic = keyword !== "$ref" && resource.dynamicAnchors.has(fragment);
    holder.links[keyword] = isDynamic ? { target, dynamicAnchor: fragment } : { target };
    return true;
  }

  /** Schemas that are published together are saved together, so a neighbouring file counts under a remote `$id` too. */
  #resourceAt(address: string, from: Resource): Resource | undefined {
    const uri = resolveUri(address, from.uri);
    const named = this.#catalog.resourceAt(uri, from.file);
    if (named || isRemote(address) || (isRemote(uri) && address.startsWith("/"))) return named;
    const folder = path.dirname(from.file);
    for (const file of [...pathsOf(address, folder), ...(isRemote(uri) ? [] : pathsOf(uri, folder))]) {
      const resource = this.addFile(file, from.draft);
      if (resource) return resource;
    }
    return undefined;
  }
}

function parseSchema(text: string, file: string, format: SchemaFormat): Schema {
  try {
    const data = format.read(text);
    if (isSchema(data)) return data;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const line = text.slice(0, error.offset).split(/\r\n?|\n/).length;
    throw new SchemaError(`${file} has a syntax error on line ${line}: ${error.message}`, { cause: error });
  }
  throw new SchemaError(`${file} holds neither an object nor a boolean.`);
}
