import { pathToFileURL } from "node:url";
import {
  isObject,
  isSchema,
  RECURSIVE_ANCHOR,
  type Draft,
  type Resource,
  type Schema,
  type SchemaFacts,
  type SchemaObject,
} from "./model.js";
import { keysOf, resolveUri, splitReference } from "./uris.js";

/** Keywords that hold a subschema or a list of them. */
const HOLDS_SCHEMAS = new Set([
  ...["allOf", "anyOf", "oneOf", "not", "if", "then", "else"],
  ...["items", "prefixItems", "additionalItems", "unevaluatedItems", "contains"],
  ...["additionalProperties", "unevaluatedProperties", "propertyNames"],
]);
/** Keywords that hold subschemas by name. A name such as `id` or `$ref` is no keyword there. */
const HOLDS_NAMED_SCHEMAS = new Set([
  ...["$defs", "definitions"],
  ...["properties", "patternProperties", "dependencies", "dependentSchemas"],
]);
const HOLDS_DATA = new Set(["const", "enum", "default", "examples"]);

/** Knows the subschemas of the files that were added, and the names by which references reach them. */
export class Catalog {
  readonly facts = new Map<SchemaObject, SchemaFacts>();
  readonly #named = new Map<string, Resource[]>();
  /**
   * Names that the standard does not grant, but that schemas rely on: an `id` after draft 4, and an `$id` or an anchor
   * below an unknown keyword. They only serve references that would otherwise lead nowhere.
   */
  readonly #aliases = new Map<string, { schema: SchemaObject; around: Resource }>();

  addFile(root: Schema, file: string, defaultDraft: Draft): Resource {
    const resource = newResource(root, pathToFileURL(file).href, file, draftOf(root) ?? defaultDraft);
    this.#name(resource);
    this.#add(root, resource);
    return resource;
  }

  /** Where two files claim one URI, each finds its own resource. */
  resourceAt(uri: string, file: string): Resource | undefined {
    const resources = this.#named.get(uri);
    if (resources) return resources.find((resource) => resource.file === file) ?? resources[0];
    const alias = this.#aliases.get(uri);
    if (!alias) return undefined;
    this.#add(alias.schema, alias.around);
    return { ...this.facts.get(alias.schema)!.resource, root: alias.schema };
  }

  /** The subschema that a fragment names, by a JSON Pointer or an anchor. */
  schemaAt(resource: Resource, fragment: string): Schema | undefined {
    let around = resource;
    let found: unknown = resource.root;
    if (fragment !== "" && !fragment.startsWith("/")) {
      found = resource.anchors.get(fragment) ?? this.#aliases.get(`${resource.uri}#${fragment}`)?.schema;
    } else {
      for (const key of keysOf(fragment)) {
        if (isObject(found)) around = this.facts.get(found)?.resource ?? around;
        found = typeof found === "object" && found !== null ? Reflect.get(found, key) : undefined;
      }
    }
    // A pointer may lead below an unknown keyword, such as OpenAPI's `components`.
    this.#add(found, around);
    return isSchema(found) ? found : undefined;
  }

  #add(schema: unknown, around: Resource): void {
    if (!isObject(schema) || this.facts.has(schema)) return;
    const resource = this.#identify(schema, around);
    this.facts.set(schema, { resource, links: {} });
    for (const [keyword, value] of Object.entries(schema)) {
      if (HOLDS_SCHEMAS.has(keyword)) {
        for (const each of [value].flat()) this.#add(each, resource);
      } else if (HOLDS_NAMED_SCHEMAS.has(keyword)) {
        for (const each of Object.values(value ?? {})) this.#add(each, resource);
      } else if (!HOLDS_DATA.has(keyword)) {
        this.#addAliasesWithin(value, resource);
      }
    }
  }

  /** Records the names that a subschema gives itself, and returns the resource that it belongs to. */
  #identify(schema: SchemaObject, around: Resource): Resource {
    const draft = draftOf(schema) ?? around.draft;
    const id = schema.$id ?? (draft === 4 ? schema.id : undefined);
    const [address, fragment] = typeof id === "string" ? splitReference(id) : ["", ""];
    let resource = around;
    if (address && schema !== around.root && draft <= 7 && "$ref" in schema) {
      // Up to draft 7, all that stands beside a `$ref` is ignored.
      this.#addAlias(id, schema, around);
    } else if (address) {
      const uri = resolveUri(address, around.uri);
      if (schema === around.root) resource.uri = uri;
      else resource = newResource(schema, uri, around.file, draft);
      this.#name(resource);
    }
    if (id === undefined) this.#addAlias(schema.id, schema, resource);

    const { $anchor, $dynamicAnchor, $recursiveAnchor } = schema;
    for (const name of [fragment, $anchor, $dynamicAnchor]) {
      if (typeof name === "string" && !resource.anchors.has(name)) resource.anchors.set(name, schema);
    }
    if (typeof $dynamicAnchor === "string") resource.dynamicAnchors.set($dynamicAnchor, schema);
    if ($recursiveAnchor === true && schema === resource.root) resource.dynamicAnchors.set(RECURSIVE_ANCHOR, schema);
    return resource;
  }

  #name(resource: Resource): void {
    const resources = this.#named.get(resource.uri);
    if (resources) resources.push(resource);
    else this.#named.set(resource.uri, [resource]);
  }

  #addAliasesWithin(value: unknown, around: Resource): void {
    if (!isObject(value)) return;
    this.#addAlias(value.$id ?? value.id, value, around);
    if (typeof value.$anchor === "string") this.#addAlias(`#${value.$anchor}`, value, around);
    for (const each of Object.values(value)) this.#addAliasesWithin(each, around);
  }

  #addAlias(id: unknown, schema: SchemaObject, around: Resource): void {
    if (typeof id !== "string") return;
    const [address, fragment] = splitReference(id);
    const name = (address ? resolveUri(address, around.uri) : around.uri) + (fragment && `#${fragment}`);
    if (!this.#aliases.has(name)) this.#aliases.set(name, { schema, around });
  }
}

function newResource(root: Schema, uri: string, file: string, draft: Draft): Resource {
  return { root, uri, file, draft, anchors: new Map(), dynamicAnchors: new Map() };
}

function draftOf(schema: Schema): Draft | undefined {
  const declared = isObject(schema) && typeof schema.$schema === "string" ? schema.$schema : "";
  if (declared.includes("draft-04")) return 4;
  if (/draft-0[67]/.test(declared)) return 7;
  if (declared.includes("2019-09")) return 2019;
  return declared.includes("2020-12") ? 2020 : undefined;
}
