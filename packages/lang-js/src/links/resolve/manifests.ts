/** Where packages are, and what their package.json says of their files. */
import type { Project } from "@polyglint/core";
import path from "node:path";
import { exports, imports } from "resolve.exports";
import { gatherUpwards, type Manifest, manifestIn, objectOf, stringsOf } from "./json.js";

/** `@a/b/c` is `./c` of the package `@a/b`. */
export function splitSpecifier(specifier: string): [name: string, subpath: string] {
  const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  return [name, `.${specifier.slice(name.length)}`];
}

/** The real folder of a package that code in `folder` can import, installed or in the workspace. */
export function installedFolder(project: Project, folder: string, name: string): string | undefined {
  for (const modules of gatherUpwards(project, "node_modules", folder, modulesFolderIn)) {
    const entry = project.locate(path.join(modules, name));
    if (entry?.kind === "folder") return entry.path;
  }
  return workspacesAround(project, folder)
    .find(({ members }) => members.has(name))
    ?.members.get(name);
}

function modulesFolderIn(project: Project, folder: string): string | undefined {
  const entry = project.locate(path.join(folder, "node_modules"));
  return entry?.kind === "folder" ? entry.path : undefined;
}

export interface Workspace {
  folder: string;
  /** The folders of its packages, by name. */
  members: ReadonlyMap<string, string>;
}

export function workspacesAround(project: Project, folder: string): readonly Workspace[] {
  return gatherUpwards(project, "workspaces", folder, workspaceIn);
}

function workspaceIn(project: Project, folder: string): Workspace | undefined {
  const root = manifestIn(project, folder);
  if (!root) return undefined;
  const { workspaces } = root.fields;
  const patterns = [...stringsOf(objectOf(workspaces).packages ?? workspaces), ...pnpmPatterns(project, folder)];
  if (patterns.length === 0) return undefined;
  const files = project.glob(
    patterns.map((pattern) => `${pattern.replace(/\/$/, "")}/package.json`),
    folder,
  );
  const manifests = [root, ...files.flatMap((file) => manifestIn(project, path.dirname(file)) ?? [])];
  const named = manifests.flatMap((each) => stringsOf(each.fields.name).map((name) => [name, each.folder] as const));
  return { folder, members: new Map(named) };
}

/** The list `packages` of pnpm-workspace.yaml, in the block form or the flow form. */
function pnpmPatterns(project: Project, folder: string): string[] {
  const text = project.readFile(path.join(folder, "pnpm-workspace.yaml"))?.replace(/(?:^|\s)#.*/g, "") ?? "";
  const list = /^packages:(.*(?:\r?\n(?![a-z]).*)*)/im.exec(text)?.[1] ?? "";
  return (list.match(/[^\s,"'[\]]+/g) ?? []).filter((word) => word !== "-");
}

/** The absolute paths that a package's `exports` give for a subpath. */
export function exportedPaths(project: Project, home: string, subpath: string, conditions: string[]): string[] {
  const { exports: map } = manifestIn(project, home)?.fields ?? {};
  return lookUp(exports, { exports: map }, subpath, conditions).map((target) => path.join(home, target));
}

/** What a package's `imports` give for a specifier: relative paths, or other packages. */
export function importedTargets({ fields }: Manifest, specifier: string, conditions: string[]): string[] {
  return lookUp(imports, { imports: fields.imports }, specifier, conditions);
}

function lookUp(
  resolve: typeof exports | typeof imports,
  fields: object,
  entry: string,
  conditions: string[],
): string[] {
  try {
    return resolve({ name: "", ...fields }, entry, { unsafe: true, conditions }) ?? [];
  } catch {
    // The map has no such entry.
    return [];
  }
}
