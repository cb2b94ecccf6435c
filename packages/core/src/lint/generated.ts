import path from "node:path";
import type { Project } from "../contracts/project.js";
import { isBuiltFolder, suspectFoldersOf, type Tree } from "../generated/folders.js";
import { hasGeneratorMark, hasSourceMap, headerOf, releaseLineOf } from "../generated/marks.js";
import { contextOf } from "../parse/parse-unit.js";
import type { Unit } from "../parse/unit.js";
import { relativePath } from "../paths/paths.js";

const GENERATED_NAME =
  /\.(?:min|generated)\.\w+$|^(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|\.pnp\.(?:cjs|loader\.mjs))$/;

/** Whether nobody here wrote a file by hand. Its language must be loaded. */
export function isGenerated(unit: Unit): boolean {
  const { text, filePath, project } = unit;
  const header = headerOf(text);
  if (GENERATED_NAME.test(path.basename(filePath)) || hasGeneratorMark(header) || hasSourceMap(text)) return true;
  // The folders above the root say nothing: a repository may itself be checked out in one that is named `build`.
  const file = relativePath(project.root, filePath);
  if (!file.startsWith("../") && (isInBuiltFolder(file, project) || isCopiedLibrary(file, header, project)))
    return true;
  return unit.language.language.isGenerated?.(text, contextOf(unit)) ?? false;
}

function isInBuiltFolder(file: string, project: Project): boolean {
  return suspectFoldersOf(file).some((folder) =>
    project.memo(`built folder ${folder}`, (inner) => isBuiltFolder(folder, treeOf(inner)), String),
  );
}

function treeOf(project: Project): Tree {
  return {
    read: (file) => project.readFile(file),
    filesBelow: (folder) => project.glob(["**"], folder).map((file) => relativePath(project.root, file)),
  };
}

/** A library's own source has the same banner. It lies at the top or in `src`, or its package has the library's name. */
function isCopiedLibrary(file: string, header: readonly string[], project: Project): boolean {
  const hasMinifiedTwin = (): boolean => project.readFile(file.replace(/js$/, "min.js")) !== undefined;
  if (/-\d+\.\d+\.\d+\.js$/.test(file) && hasMinifiedTwin()) return true;
  const line = releaseLineOf(header, path.posix.basename(file));
  if (line === undefined || /^(?:src\/)?[^/]+$/.test(file)) return false;
  const letters = (text: string): string => text.toLowerCase().replace(/\.?js\b|[^a-z\d]/g, "");
  for (let folder = file; folder !== ".";) {
    folder = path.posix.dirname(folder);
    const name = /"name":\s*"(?:@[^/"]*\/)?([^"]+)"/.exec(project.readFile(`${folder}/package.json`) ?? "")?.[1];
    if (name !== undefined) return !letters(line).includes(letters(name));
  }
  return true;
}
