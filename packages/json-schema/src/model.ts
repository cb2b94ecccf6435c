export type SchemaObject = Readonly<Record<string, unknown>>;
export type Schema = SchemaObject | boolean;

/** Draft 7 only adds keywords to draft 6, so 7 stands for both. */
export type Draft = 4 | 7 | 2019 | 2020;

/** A schema file, or a subschema with an `$id` of its own. A reference's fragment is looked up in one of these. */
export interface Resource {
  root: Schema;
  /** What relative references are resolved against. */
  uri: string;
  /** The path of the file that holds it. */
  file: string;
  draft: Draft;
  anchors: Map<string, SchemaObject>;
  dynamicAnchors: Map<string, SchemaObject>;
}

export const REFERENCE_KEYWORDS = ["$ref", "$dynamicRef", "$recursiveRef"] as const;
export type ReferenceKeyword = (typeof REFERENCE_KEYWORDS)[number];

/** `$recursiveAnchor: true` is treated as a dynamic anchor with this name, which is the fragment of `"#"`. */
export const RECURSIVE_ANCHOR = "";

export interface Link {
  target: Schema;
  /** Set if an outer resource may replace the target with its own dynamic anchor of this name. */
  dynamicAnchor?: string;
}

/** What loading found out about a subschema. */
export interface SchemaFacts {
  resource: Resource;
  /** A reference without a link leads to a URL, which is not fetched. */
  links: Partial<Record<ReferenceKeyword, Link>>;
}

export interface LoadedSchema {
  root: Schema;
  facts: ReadonlyMap<SchemaObject, SchemaFacts>;
  skipsUrls: boolean;
}

/** The schema is at fault, and not the data. */
export class SchemaError extends Error {}

/** Stands in the data for a value that the file does not state, such as YAML's `!Ref Bucket`. It may match any schema. */
export class UnknownValue {
  static #count = 0;
  /** It keeps two unknown values from being equal. */
  readonly id = UnknownValue.#count++;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isSchema(value: unknown): value is Schema {
  return typeof value === "boolean" || isObject(value);
}
