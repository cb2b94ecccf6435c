/** The globals that other files assign, and that reach a module too. */
import type { Project } from "@polyglint/core";
import path from "node:path";
import { assignedGlobals, pageGlobals, spellingsOf } from "./declared-names.js";
import { filesIn, textOf } from "./folder.js";

/** No more files are read for one answer. */
const MOST_FILES = 200;
const BARE_IMPORT = /^(?:import\s*|require\()["'](\.\.?\/[^"']+)["']/gm;
const BARE_PACKAGE_IMPORT = /^import\s*["']([a-z][a-z\d]*)["'./]/gim;
const SOURCE_FOLDER = /^(?:src|js|javascripts?|frontend|client)$/;
const TEMPLATES =
  "{templates,views,layouts,_layouts,_includes}/**/*.{html,gohtml,tmpl,erb,ejs,hbs,njk,twig,liquid,php}";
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
  // A library that is imported for its effects, as in `import "jquery"`, may become a global of its own name.
  const libraries = [...text.matchAll(BARE_PACKAGE_IMPORT)].flatMap((match) => spellingsOf(match[1]!));
  return new Set([...libraries, ...[...texts.values()].slice(1).flatMap(assignedGlobals)]);
}

/** What the scripts of a browser extension assign, or the topmost ones of an application's folder of sources. */
export function applicationGlobals(project: Project, folder: string): ReadonlySet<string> {
  const compute = (inner: Project): Set<string> => {
    const isExtension = textOf(inner, folder, "manifest.json").includes('"manifest_version"');
    if (!isExtension && !SOURCE_FOLDER.test(path.basename(folder))) return new Set();
    const files = filesIn(inner, folder, isExtension ? ["**/*.js"] : ["*.js", "*/*.js"]).slice(0, MOST_FILES);
    return new Set(files.flatMap((file) => assignedGlobals(textOf(inner, folder, file))));
  };
  return project.memo(`js application globals ${folder}`, compute, (names) => [...names].join());
}

/** What the scripts in a server's templates declare or load. Any of these pages may load a module of the folder. */
export function templateGlobals(project: Project, folder: string): ReadonlySet<string> {
  const compute = (inner: Project): Set<string> => {
    const texts = filesIn(inner, folder, [TEMPLATES])
      .slice(0, MOST_FILES)
      .map((file) => textOf(inner, folder, file));
    return new Set(texts.flatMap(pageGlobals));
  };
  return project.memo(`js template globals ${folder}`, compute, (names) => [...names].join());
}
