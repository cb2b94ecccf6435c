import type { Project } from "@polyglint/core";
import path from "node:path";
import { manifestIn, stringsOf } from "./json.js";

export interface ModuleFile {
  path: string;
  types?: string;
}

/** Which of `a.ts` and `a.js` an importer means if there are both. */
export type Preference = "ts" | "js";

const FURTHER = [".d.ts", ".mts", ".mjs", ".cts", ".cjs", ".json", ".vue", ".node"];
const EXTENSIONS: Record<Preference, string[]> = {
  ts: [".ts", ".tsx", ".js", ".jsx", ...FURTHER],
  js: [".js", ".jsx", ".ts", ".tsx", ...FURTHER],
};
/** React Native has a file for each platform. */
const PLATFORM_EXTENSIONS = [".native", ".ios", ".android", ".web"].flatMap((platform) =>
  EXTENSIONS.ts.slice(0, 4).map((extension) => platform + extension),
);

/** TypeScript is imported by the name that it has once it is compiled. */
const SOURCES_OF: Partial<Record<string, string[]>> = {
  ".js": [".ts", ".tsx", ".jsx"],
  ".jsx": [".tsx"],
  ".mjs": [".mts"],
  ".cjs": [".cts"],
};

/** The file that a path means: with an extension added or exchanged, or as a folder's main file. */
export function moduleAt(project: Project, base: string, preference: Preference): ModuleFile | undefined {
  return project.memo(`js module ${preference} ${base}`, (inner) => {
    const file = fileAt(inner, base, preference) ?? mainFileOf(inner, base, preference);
    const found = file ?? firstFile(inner, PLATFORM_EXTENSIONS, (extension) => base + extension);
    if (found === undefined) return undefined;
    const types = /\.[cm]?jsx?$/.test(found) && firstFile(inner, [declarationsOf(found)]);
    return types ? { path: found, types } : { path: found };
  });
}

function fileAt(project: Project, base: string, preference: Preference): string | undefined {
  if (base.endsWith(path.sep)) return undefined;
  const extension = path.extname(base);
  const sources = SOURCES_OF[extension]?.map((each) => base.slice(0, -extension.length) + each);
  const [first, ...others] = sources ?? [];
  const named = first
    ? [...(preference === "ts" ? [first, base] : [base, first]), ...others, declarationsOf(base)]
    : [base];
  return firstFile(project, named) ?? firstFile(project, EXTENSIONS[preference], (added) => base + added);
}

function mainFileOf(project: Project, folder: string, preference: Preference): string | undefined {
  if (project.locate(folder)?.kind !== "folder") return undefined;
  const { main, module, types } = manifestIn(project, folder)?.fields ?? {};
  for (const entry of [...stringsOf([main, module, types]), "."]) {
    const base = path.join(folder, entry);
    const file = (entry !== "." && fileAt(project, base, preference)) || indexOf(project, base, preference);
    if (file) return file;
  }
  return undefined;
}

function indexOf(project: Project, folder: string, preference: Preference): string | undefined {
  return firstFile(project, [...EXTENSIONS[preference], ...PLATFORM_EXTENSIONS], (added) =>
    path.join(folder, `index${added}`),
  );
}

function declarationsOf(script: string): string {
  return script.replace(/\.([cm]?)jsx?$/, ".d.$1ts");
}

function firstFile(
  project: Project,
  items: readonly string[],
  pathOf = (item: string): string => item,
): string | undefined {
  for (const item of items) {
    const entry = project.locate(pathOf(item));
    if (entry?.kind === "file") return entry.path;
  }
  return undefined;
}

/** The first of several paths that means a module. */
export function firstModule(
  project: Project,
  bases: readonly string[],
  preference: Preference,
): ModuleFile | undefined {
  for (const base of bases) {
    const found = moduleAt(project, base, preference);
    if (found) return found;
  }
  return undefined;
}
