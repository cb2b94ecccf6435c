/** A classic script shares its top-level names with the other scripts of its page or extension. */
import type { Project } from "@polyglint/core";
import path from "node:path";
import { scriptGlobals, wordsOf } from "./declared-names.js";
import { filesIn, folderFacts, foldersAround, textOf } from "./folder.js";

export interface Neighbours {
  mayDeclare(name: string): boolean;
  mayUse(name: string): boolean;
}

/** For each name, the files that have it. */
type Index = Map<string, string[]>;

interface Group {
  declared: Index;
  mentioned: Index;
}

const UNKNOWN: Neighbours = { mayDeclare: () => true, mayUse: () => true };

/** Folders whose scripts are served to pages, or are input for tests. */
export const SERVED =
  /\/(?:static|public|assets|www|wwwroot|webapp|media|themes?|templates|js|javascripts?|_*fixtures_*)\//i;
const PAGE_CODE = /\b(?:window|document|angular|jQuery|ko|Vue|Backbone)\.[a-zA-Z]|\b(?:jQuery|importScripts)\(|\$[(.]/;
/** A test that imports nothing gets its subject from the runner, which loads it as a script. */
const TEST_CODE = /^(?:describe|suite|QUnit\.\w+)\(/m;

/** An event handler in markup that a script builds, with the rest of its line: `'<a onclick="pick(' + id + ')">'`. */
const INLINE_HANDLER = /(?<![\w.-])on[a-z]+=\\?["'].*/gi;
const CALLEE = /(?<![\w$.])[\w$]+(?=\()/g;

/** With more files than this, reading them all would be slow, so the neighbours count as unknown. */
const MOST_FILES = 100;

/** `shortPath` is the one from the project's root, with a slash in front. */
export function neighboursOf(project: Project, filePath: string, shortPath: string, text: string): Neighbours {
  const folder = path.dirname(filePath);
  const folders = foldersAround(project, folder);
  const extension = folders.find((each) => textOf(project, each, "manifest.json").includes('"manifest_version"'));
  const mayBeInPage = (): boolean =>
    SERVED.test(shortPath) ||
    PAGE_CODE.test(text) ||
    TEST_CODE.test(text) ||
    folders.slice(0, 2).some((each) => folderFacts(project, each).hasPages);
  // A page may come from any template, and may load scripts from anywhere. An extension holds all that it loads.
  if (extension === undefined && mayBeInPage()) return UNKNOWN;

  const group = extension ? groupOf(project, extension, "**/*.{js,html}") : groupOf(project, folder, "*.js");
  if (!group) return UNKNOWN;
  const calledByHandlers = new Set(text.match(INLINE_HANDLER)?.flatMap((line) => line.match(CALLEE) ?? []));
  const isElsewhere = (index: Index, name: string): boolean => !!index.get(name)?.some((file) => file !== filePath);
  return {
    // The libraries in an extension declare their globals in ways that a search cannot follow.
    mayDeclare: (name) => isElsewhere(extension ? group.mentioned : group.declared, name),
    mayUse: (name) => isElsewhere(group.mentioned, name) || calledByHandlers.has(name),
  };
}

/** There is none if the files are too many, or load a script that is not among them. */
function groupOf(project: Project, folder: string, pattern: string): Group | undefined {
  return project.memo(`js neighbours ${folder} ${pattern}`, (inner) => {
    const files = filesIn(inner, folder, [pattern]);
    if (files.length > MOST_FILES) return undefined;
    const present = new Set(files.map((file) => path.basename(file)));
    const loaders = ["manifest.json", ...files.filter((file) => file.endsWith(".html"))];
    const loaded = loaders.flatMap(
      (file) => textOf(inner, folder, file).match(/(?<![\w.-])[\w.-]+\.js(?=["'?])/g) ?? [],
    );
    if (loaded.some((name) => !present.has(name))) return undefined;

    const group: Group = { declared: new Map(), mentioned: new Map() };
    for (const file of files) {
      const text = textOf(inner, folder, file);
      add(group.declared, scriptGlobals(text), path.join(folder, file));
      add(group.mentioned, wordsOf(text), path.join(folder, file));
    }
    return group;
  });
}

function add(index: Index, names: readonly string[], file: string): void {
  for (const name of new Set(names)) if (!index.get(name)?.push(file)) index.set(name, [file]);
}
