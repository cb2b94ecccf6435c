/** What the files of a folder say about the code in it and below it. */
import type { Project } from "@polyglint/core";
import path from "node:path";
import { DECLARING_FILES, declaredNames } from "./declared-names.js";
import type { Place } from "./places.js";
import { hasUnlistedNames, placesOfFolder } from "./signs.js";

export interface FolderFacts {
  places: Place[];
  hasUnlistedNames: boolean;
  hasPages: boolean;
}

const PAGE = /\.(?:x?html?|php|erb|ejs|hbs|njk|twig|liquid|jinja2?|jsp|aspx|cshtml|pug)$/;

export function factsOf(fileNames: readonly string[], read: (fileName: string) => string): FolderFacts {
  const dependencies = fileNames.includes("package.json") ? dependenciesIn(read("package.json")) : [];
  const isExtension = fileNames.some(
    (name) => /^manifest\b.*\.json$/.test(name) && /"manifest_version"/.test(read(name)),
  );
  const places = placesOfFolder(fileNames, dependencies);
  return {
    places: isExtension ? [...new Set<Place>([...places, "web-extension"])] : places,
    hasUnlistedNames: hasUnlistedNames(fileNames, dependencies),
    hasPages: fileNames.some((name) => PAGE.test(name)),
  };
}

function dependenciesIn(manifest: string): string[] {
  try {
    const { dependencies, devDependencies, peerDependencies } = JSON.parse(manifest) as Record<string, object>;
    return Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies });
  } catch {
    // Linting the package.json says what is wrong with it.
    return [];
  }
}

/** A file that cannot be read declares nothing, and must not stop the check of another one. */
export function textOf(project: Project, ...segments: string[]): string {
  try {
    return project.readFile(path.join(...segments)) ?? "";
  } catch {
    return "";
  }
}

/** The matching files, as paths from the folder with forward slashes. */
export function filesIn(project: Project, folder: string, patterns: readonly string[]): string[] {
  return project.glob(patterns, folder).map((file) => path.relative(folder, file).replaceAll(path.sep, "/"));
}

export function folderFacts(project: Project, folder: string): FolderFacts {
  return project.memo(
    `js facts ${folder}`,
    (inner) => factsOf(filesIn(inner, folder, ["*"]), (name) => textOf(inner, folder, name)),
    JSON.stringify,
  );
}

/** The globals that the declaration files, configs and pages of a folder declare. */
export function folderGlobals(project: Project, folder: string): ReadonlySet<string> {
  const compute = (inner: Project): Set<string> => {
    const own = filesIn(inner, folder, ["*"]);
    const isPackage = own.includes("package.json") || folder === inner.root;
    const files = isPackage ? [...own, ...filesIn(inner, folder, DECLARING_FILES)] : own;
    return new Set(declaredNames(files, (file) => textOf(inner, folder, file)));
  };
  return project.memo(`js globals ${folder}`, compute, (names) => [...names].join());
}

/**
 * A folder and those above it, nearest first, up to the top of the repository. A run may start deep in a package, so
 * they go on above the project's root, but there only packages count.
 */
export function foldersAround(project: Project, folder: string): readonly string[] {
  const compute = (inner: Project): string[] => {
    const has = (file: string): boolean => textOf(inner, folder, file) !== "";
    const parent = path.dirname(folder);
    const isInside = (folder + path.sep).startsWith(path.join(inner.root, path.sep));
    const counts = isInside || ["package.json", "deno.json", "deno.jsonc", "manifest.json"].some(has);
    const isTop = parent === folder || ((!isInside || folder === inner.root) && (has(".git/HEAD") || has(".git")));
    return [...(counts ? [folder] : []), ...(isTop ? [] : foldersAround(inner, parent))];
  };
  return project.memo(`js folders ${folder}`, compute, String);
}
