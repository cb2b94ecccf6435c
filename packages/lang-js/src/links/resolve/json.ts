import type { Project } from "@polyglint/core";
import { parse } from "jsonc-parser";
import path from "node:path";

export type JsonObject = Readonly<Record<string, unknown>>;

/** A package.json with its place. */
export interface Manifest {
  folder: string;
  fields: JsonObject;
}

export function objectOf(value: unknown): JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? (value as JsonObject) : {};
}

/** A string, or those of a list. */
export function stringsOf(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === "string");
}

/** As much of a file as can be made out. Linting the file itself says what is wrong with it. */
export function jsonAt(project: Project, file: string): JsonObject | undefined {
  return project.memo(`js json ${file}`, (inner) => {
    const text = inner.locate(file) && inner.readFile(file);
    return text ? objectOf(parse(text)) : undefined;
  });
}

export function manifestIn(project: Project, folder: string): Manifest | undefined {
  const fields = jsonAt(project, path.join(folder, "package.json"));
  return fields && { folder, fields };
}

/** The package.json files of a folder and of those above it, nearest first. */
export function manifestsAround(project: Project, folder: string): readonly Manifest[] {
  return gatherUpwards(project, "manifests", folder, manifestIn);
}

/** What `find` gives for a folder and for each one above it, nearest first. `key` names what it looks for. */
export function gatherUpwards<T>(
  project: Project,
  key: string,
  folder: string,
  find: (project: Project, folder: string) => T | undefined,
): readonly T[] {
  return project.memo(`js ${key} around ${folder}`, (inner) => {
    const parent = path.dirname(folder);
    const above = parent === folder ? [] : gatherUpwards(inner, key, parent, find);
    const own = find(inner, folder);
    return own === undefined ? above : [own, ...above];
  });
}
