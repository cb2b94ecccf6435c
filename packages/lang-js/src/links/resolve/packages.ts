import type { Project, Target } from "@polyglint/core";
import path from "node:path";
import { firstModule, moduleAt, type ModuleFile } from "./files.js";
import { gatherUpwards, manifestIn, manifestsAround, stringsOf } from "./json.js";
import { exportedPaths, installedFolder, splitSpecifier } from "./manifests.js";
import { sourceOf } from "./sources.js";

/** Which tool will load the code is not known, so what any common one can load counts as found. */
export const ANY_CONDITION = [
  "import",
  "require",
  "node",
  "browser",
  "module",
  "development",
  "production",
  "types",
].concat(["source", "svelte", "solid", "style", "sass", "react-native", "react-server", "worker", "deno", "bun"]);

/** `conditions` are those that the importer is sure to have. */
export function resolvePackage(project: Project, folder: string, specifier: string, conditions: string[]): Target {
  const [name, subpath] = splitSpecifier(specifier);
  const [own] = manifestsAround(project, folder);
  const home = own?.fields.name === name && own.fields.exports ? own.folder : installedFolder(project, folder, name);
  const found =
    home === undefined
      ? undefined
      : project.memo(`js entry ${home} ${subpath} ${conditions.join()}`, (inner) =>
          entryOf(inner, home, subpath, conditions),
        );
  const isInstalled = home === undefined || home.split(path.sep).includes("node_modules");
  if (!isInstalled && found?.path) return { kind: "file", ...found, path: found.path, package: name };

  const types = found?.types ?? separateTypes(project, folder, name, subpath);
  if (found || types) return { kind: "package", package: name, ...found, ...(types && { types }) };
  const usesPlugAndPlay = home === undefined && gatherUpwards(project, "pnp", folder, plugAndPlayIn).length > 0;
  return { kind: usesPlugAndPlay ? "package" : "unresolved", package: name };
}

/** Yarn then keeps packages in archives. */
function plugAndPlayIn(project: Project, folder: string): unknown {
  return project.locate(path.join(folder, ".pnp.cjs"));
}

/** It has no path if a package of the workspace has the entry, but is not built and its source cannot be told. */
function entryOf(
  project: Project,
  home: string,
  subpath: string,
  conditions: string[],
): Partial<ModuleFile> | undefined {
  const [paths, typePaths] = declaredPaths(project, home, subpath, conditions);
  const built = firstModule(project, paths, "js");
  const declared = [firstModule(project, typePaths, "ts"), built].flatMap((file) => file?.types ?? file?.path ?? []);
  const types = declared.find((file) => /\.[cm]?tsx?$/.test(file));
  const withTypes = (file: ModuleFile): ModuleFile => (types ? { ...file, types } : file);
  if (home.split(path.sep).includes("node_modules")) return built ? withTypes(built) : types ? { types } : undefined;

  for (const each of paths) {
    const source = sourceOf(project, home, each);
    if (source) return withTypes(source);
  }
  const isUnbuilt = paths.some((each) => !project.locate(path.dirname(each)));
  const isOutput = !built || /^(?:dist|build|out)\b/.test(path.relative(home, built.path));
  const byConvention = isOutput && moduleAt(project, path.join(home, "src", subpath), "ts");
  const file = byConvention && paths.length > 0 ? byConvention : built;
  return file ? withTypes(file) : isUnbuilt ? {} : undefined;
}

/** The paths at which the code of an entry may be, and those of its types. */
function declaredPaths(project: Project, home: string, subpath: string, conditions: string[]): [string[], string[]] {
  const { exports, main, module, types, typings } = manifestIn(project, home)?.fields ?? {};
  if (exports) {
    const pathsFor = (each: string[]): string[] => exportedPaths(project, home, subpath, each);
    return [[...pathsFor(conditions), ...pathsFor(ANY_CONDITION)], pathsFor(["types", ...conditions])];
  }
  const inHome = (values: unknown[]): string[] => stringsOf(values).map((value) => path.join(home, value));
  return subpath === "." ? [inHome([main, module, "index"]), inHome([types, typings])] : [inHome([subpath]), []];
}

function separateTypes(project: Project, folder: string, name: string, subpath: string): string | undefined {
  const home = installedFolder(project, folder, `@types/${name.replace(/^@(.*)\//, "$1__")}`);
  if (home === undefined) return undefined;
  return project.memo(`js types ${home} ${subpath}`, (inner) => entryOf(inner, home, subpath, ["import"])?.types);
}
