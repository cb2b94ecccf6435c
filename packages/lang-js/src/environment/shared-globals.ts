/** The globals that other files assign, and that reach a module too. */
import type { Project } from "@polyglint/core";
import path from "node:path";
import { assignedGlobals } from "./declared-names.js";
import { filesIn, textOf } from "./folder.js";

/** No more files are read for one answer. */
const MOST_FILES = 200;
const BARE_IMPORT = /^(?:import\s*|require\()["'](\.\.?\/[^"']+)["']/gm;
const ENDINGS = ["", ".js", ".ts", "/index.js"];

/** What the files assign that a text imports for their effects, as in `import "./setup.js"`, and those that they do. */
export function importedGlobals(project: Project, filePath: string, text: string): Set<string> {
  const texts = new Map([[filePath, text]]);
  for (const [importer, code] of texts) {
    for (const [, specifier] of code.matchAll(BARE_IMPORT)) {
      const target = path.resolve(path.dirname(importer), specifier!);
      const file = ENDINGS.map((ending) => target + ending).find((each) => textOf(project, each) !== "");
      if (file && !texts.has(file) && texts.size < MOST_FILES) texts.set(file, textOf(project, file));
    }
  }
  return new Set([...texts.values()].slice(1).flatMap(assignedGlobals));
}

/** What any script of a browser extension assigns. Its manifest and its pages decide which of them run together. */
export function extensionGlobals(project: Project, folder: string): ReadonlySet<string> {
  const compute = (inner: Project): Set<string> => {
    if (!textOf(inner, folder, "manifest.json").includes('"manifest_version"')) return new Set();
    const files = filesIn(inner, folder, ["**/*.js"]).slice(0, MOST_FILES);
    return new Set(files.flatMap((file) => assignedGlobals(textOf(inner, folder, file))));
  };
  return project.memo(`js extension globals ${folder}`, compute, (names) => [...names].join());
}
