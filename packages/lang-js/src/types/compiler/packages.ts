/** What is installed around a folder. These reads stand for the files in `node_modules`, which are not recorded. */
import type { Project } from "@polyglint/core";
import { compilerPath, foldersFrom } from "./paths.js";

/** Reads a file through a project. */
export type Read = Project["readFile"];

const LOCK_FILES = ["package-lock.json", "npm-shrinkwrap.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock"];

interface Manifest {
  name?: string;
  version?: string;
  dependencies?: object;
  devDependencies?: object;
}

/** Reads the lock files and manifests in a folder and above it. */
export function readPackageFiles(folder: string, read: Read): void {
  for (const each of foldersFrom(folder)) {
    for (const name of ["package.json", ...LOCK_FILES]) read(compilerPath(each, name));
  }
}

/** The packages that the `package.json` in a folder asks for, and that are not installed. */
export function missingPackages(folder: string, read: Read): string[] {
  const { dependencies, devDependencies } = parseManifest(read(compilerPath(folder, "package.json")));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  return names.filter((name) => installedManifest(name, folder, read) === undefined);
}

/** The major version of the TypeScript that checks the code in a folder, if one is installed. */
export function typeScriptVersionAt(folder: string, read: Read): number | undefined {
  const { version } = parseManifest(installedManifest("typescript", folder, read));
  return version === undefined ? undefined : Number.parseInt(version, 10);
}

/** The name of the package that a folder is in. */
export function packageNameAt(folder: string, read: Read): string | undefined {
  for (const each of foldersFrom(folder)) {
    const { name } = parseManifest(read(compilerPath(each, "package.json")));
    if (name !== undefined) return name;
  }
  return undefined;
}

/** `@types/a__b` has the types of `@a/b`. */
export function withoutTypesScope(name: string): string {
  return name.replace(/^@types\/(.+)__/, "@$1/").replace(/^@types\//, "");
}

function installedManifest(name: string, folder: string, read: Read): string | undefined {
  for (const each of foldersFrom(folder)) {
    const text = read(compilerPath(each, "node_modules", name, "package.json"));
    if (text !== undefined) return text;
  }
  return undefined;
}

function parseManifest(text = "{}"): Manifest {
  try {
    return (JSON.parse(text) as Manifest | null) ?? {};
  } catch {
    return {};
  }
}
