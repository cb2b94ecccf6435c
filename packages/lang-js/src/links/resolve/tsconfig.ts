import type { Project } from "@polyglint/core";
import path from "node:path";
import { gatherUpwards, jsonAt, type JsonObject, objectOf, stringsOf } from "./json.js";
import { exportedPaths, installedFolder, splitSpecifier } from "./manifests.js";

/** The compiler options that bear on where a module is. Paths are absolute. */
export interface Layout {
  baseUrl?: string;
  paths?: { folder: string; patterns: JsonObject };
  rootDirs?: string[];
  rootDir?: string;
  outDir?: string;
  customConditions?: string[];
}

/** Of the nearest tsconfig.json or jsconfig.json, and of the configs beside it that it has as `references`. */
export function layoutsFor(project: Project, folder: string): readonly Layout[] {
  return gatherUpwards(project, "layouts", folder, layoutsIn)[0] ?? [];
}

function layoutsIn(project: Project, folder: string): Layout[] | undefined {
  const file = ["tsconfig.json", "jsconfig.json"]
    .map((name) => path.join(folder, name))
    .find((each) => jsonAt(project, each));
  if (file === undefined) return undefined;
  const references = [jsonAt(project, file)?.references].flat().flatMap((each) => stringsOf(objectOf(each).path));
  const parts = references.map((each) => path.join(folder, each)).filter((each) => each.endsWith(".json"));
  const own = parts.filter((each) => [folder, path.join(folder, ".nuxt")].includes(path.dirname(each)));
  return [file, ...own].map((each) => layoutOf(project, each, folder, []));
}

/** `top` is the folder of the config that extends all the others. */
function layoutOf(project: Project, file: string, top: string, trail: readonly string[]): Layout {
  const config = trail.includes(file) ? undefined : jsonAt(project, file);
  if (!config) return {};
  const folder = path.dirname(file);
  const bases = stringsOf(config.extends).flatMap((name) => extendedFile(project, name, folder) ?? []);
  const layout: Layout = Object.assign({}, ...bases.map((base) => layoutOf(project, base, top, [...trail, file])));

  const options = objectOf(config.compilerOptions);
  const withTop = (text: string): string => text.replace("${configDir}", () => top);
  const pathsOf = (value: unknown): string[] => stringsOf(value).map((each) => path.resolve(folder, withTop(each)));
  for (const key of ["baseUrl", "rootDir", "outDir"] as const)
    if (key in options) layout[key] = pathsOf(options[key])[0];
  if (options.rootDirs) layout.rootDirs = pathsOf(options.rootDirs);
  if (options.customConditions) layout.customConditions = stringsOf(options.customConditions);
  if (options.paths) {
    const entries = Object.entries(objectOf(options.paths)).map(([key, value]) => [key, stringsOf(value).map(withTop)]);
    layout.paths = { folder, patterns: Object.fromEntries(entries) };
  }
  return layout;
}

function extendedFile(project: Project, name: string, folder: string): string | undefined {
  let bases = [path.resolve(folder, name)];
  if (!/^\.\.?\//.test(name) && !path.isAbsolute(name)) {
    const [packageName, subpath] = splitSpecifier(name);
    const home = installedFolder(project, folder, packageName);
    if (home === undefined) return undefined;
    bases = [...exportedPaths(project, home, subpath, ["require", "node"]), path.join(home, subpath)];
  }
  return bases
    .flatMap((base) => [base, `${base}.json`, path.join(base, "tsconfig.json")])
    .find((file) => project.locate(file)?.kind === "file");
}

/** The paths that `paths` and `baseUrl` give for a specifier, in the order in which to try them. */
export function mappedPaths({ paths, baseUrl }: Layout, specifier: string): string[] {
  const fromBase = baseUrl === undefined ? [] : [path.join(baseUrl, specifier)];
  const key = paths && bestPattern(Object.keys(paths.patterns), specifier);
  if (!paths || key === undefined) return fromBase;
  const [prefix = "", suffix = ""] = key.split("*");
  const middle = specifier.slice(prefix.length, specifier.length - suffix.length);
  const mapped = stringsOf(paths.patterns[key]).map((each) => each.replace("*", () => middle));
  return [...mapped.map((each) => path.resolve(baseUrl ?? paths.folder, each)), ...fromBase];
}

/** An exact key wins, and then the one with the longest text before its `*`. */
function bestPattern(keys: readonly string[], specifier: string): string | undefined {
  let best: string | undefined;
  for (const key of keys) {
    if (key === specifier) return key;
    const star = key.indexOf("*");
    if (star === -1 || specifier.length < key.length - 1 || star <= (best?.indexOf("*") ?? -1)) continue;
    if (specifier.startsWith(key.slice(0, star)) && specifier.endsWith(key.slice(star + 1))) best = key;
  }
  return best;
}

/** The same path in the other folders of `rootDirs`. */
export function mergedPaths({ rootDirs = [] }: Layout, absolute: string): string[] {
  const homes = rootDirs.filter((folder) => absolute.startsWith(folder + path.sep));
  return homes.flatMap((home) => rootDirs.map((folder) => folder + absolute.slice(home.length)));
}
