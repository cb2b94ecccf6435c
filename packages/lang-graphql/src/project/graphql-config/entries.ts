import path from "node:path";
import * as z from "zod/mini";
import { parseFile } from "../documents.js";
import type { Pointers } from "../pointers.js";

/** One project of a config. A key that is empty is left out, but an empty `include` or `exclude` list is kept. */
export interface Entry {
  /** It has keys of graphql-config 2. */
  isLegacy: boolean;
  schema?: Pointers;
  documents?: Pointers;
  include?: string[];
  exclude?: string[];
}

/** An object has pointers as keys. Its values are settings for a loader, such as the headers of a request. */
const pointer = z.nullish(z.union([z.string(), z.record(z.string(), z.unknown())]));
const pointerList = z.optional(z.union([pointer, z.array(z.union([pointer, z.array(pointer)]))]));
type PointerList = z.output<typeof pointerList>;

const projectShape = {
  schema: pointerList,
  documents: pointerList,
  include: pointerList,
  exclude: pointerList,
  // The keys of graphql-config 2.
  schemaPath: pointerList,
  includes: pointerList,
  excludes: pointerList,
};
const configSchema = z.object({
  ...projectShape,
  projects: z.nullish(z.record(z.string(), z.nullish(z.object(projectShape)))),
});

/** The projects of a config file's value, in their order. Throws if the value has the wrong shape. */
export function entriesOf(value: unknown, file: string): Entry[] {
  const config = z.safeParse(configSchema, value);
  if (!config.success) {
    const key = config.error.issues[0]!.path.join(".");
    throw new Error(key ? `"${key}" has the wrong type.` : "it is not an object.");
  }
  const projects = Object.values(config.data.projects ?? {}).filter((keys) => keys != null);
  return (projects.length > 0 ? projects : [config.data]).map((keys) => ({
    schema: pointersOf(keys.schemaPath ?? keys.schema, file),
    documents: pointersOf(keys.documents, file),
    include: stringsOf(keys.includes ?? keys.include),
    exclude: stringsOf(keys.excludes ?? keys.exclude),
    isLegacy: !!(keys.schemaPath ?? keys.includes),
  }));
}

function stringsOf(list: PointerList): string[] | undefined {
  if (!list) return undefined;
  return [list]
    .flat(2)
    .flatMap((item) => (typeof item === "string" ? item : Object.entries(item ?? {}).flatMap(patternsOf)))
    .map((text) => text.trim())
    .filter(Boolean);
}

const settingsSchema = z.object({ ignore: z.union([z.string(), z.array(z.string())]) });

/** Of a pointer's settings, only `ignore` has a meaning for local files. */
function patternsOf([pattern, settings]: [string, unknown]): string[] {
  const ignored = z.safeParse(settingsSchema, settings).data?.ignore ?? [];
  return [pattern, ...[ignored].flat().map((glob) => `!${glob}`)];
}

function pointersOf(list: PointerList, file: string): Pointers | undefined {
  const strings = stringsOf(list);
  if (!strings?.length) return undefined;
  const texts = strings.filter(isGraphQLText);
  const patterns = strings.filter((text) => !texts.includes(text));
  return { from: path.dirname(file), patterns, ...(texts.length > 0 && { inline: { file, texts } }) };
}

/** A path has one line, and only a glob such as `{a,b}`, which has no space, parses as GraphQL too. */
function isGraphQLText(text: string): boolean {
  return text.includes("\n") || (/\s/.test(text) && parseFile("", text).documents.length > 0);
}
