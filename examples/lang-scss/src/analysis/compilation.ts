import { ParseError, type Project } from "@polyglint/core";
import path from "node:path";
import { Sheet } from "../syntax/sheet.js";
import { keyOf } from "./mentions.js";
import { Scopes } from "./scopes.js";

/** What one file brings to the files that it is compiled with. */
interface Summary {
  defines: Set<string>;
  mentions: Set<string>;
  loads: string[];
  /** It does not parse, or it takes names from a file that cannot be found. */
  isOpaque: boolean;
}

/** The other files with which a file shares its global names. */
export interface Compilation {
  mayDefine(key: string): boolean;
  mayUse(key: string): boolean;
}

export function isPartial(file: string): boolean {
  return path.basename(file).startsWith("_");
}

/** A file is compiled with all that it loads, all that loads it, and all that those load. */
export function compilationOf(file: string, sheet: Sheet, scopes: Scopes, project: Project): Compilation {
  const own = summarize(file, sheet, scopes, project);
  const summaryOf = (other: string): Summary => (other === file ? own : summaryOnDisk(other, project));
  const loaders = loadersIn(packageOf(file, project), project);
  const entries = reach([file], (loaded) => loaders.get(loaded) ?? []);
  // Nothing says what a partial that no file loads is compiled with, so it may be any file of its package.
  const isOrphan = isPartial(file) && entries.length === 1;
  const files = reach(isOrphan ? [file, ...loaders.keys()] : entries, (loader) => summaryOf(loader).loads);

  const others = files.filter((other) => other !== file).map(summaryOf);
  const isOpaque = [own, ...others].some((summary) => summary.isOpaque);
  return {
    mayDefine: (key) => isOpaque || others.some(({ defines }) => defines.has(key)),
    mayUse: (key) => isOpaque || others.some(({ defines, mentions }) => mentions.has(key) || defines.has(key)),
  };
}

function reach(start: string[], next: (file: string) => string[]): string[] {
  const found = new Set(start);
  for (const file of found) for (const other of next(file)) found.add(other);
  return [...found];
}

function packageOf(file: string, project: Project): string {
  for (let folder = path.dirname(file); folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (folder === project.root || project.readFile(path.join(folder, "package.json")) !== undefined) return folder;
  }
  return path.dirname(file);
}

/** For each style sheet in a folder, and each that one of them loads, the files that load it. */
function loadersIn(folder: string, project: Project): Map<string, string[]> {
  return project.memo(`scss/loaders ${folder}`, (project) => {
    const files = project.glob(["**/*.scss"], folder);
    const loaders = new Map<string, string[]>(files.map((file) => [file, []]));
    for (const file of files) {
      for (const loaded of summaryOnDisk(file, project).loads)
        loaders.set(loaded, [...(loaders.get(loaded) ?? []), file]);
    }
    return loaders;
  });
}

function summaryOnDisk(file: string, project: Project): Summary {
  return project.memo(`scss/summary ${file}`, (project): Summary => {
    try {
      const sheet = new Sheet(project.readFile(file) ?? "", "scss");
      return summarize(file, sheet, new Scopes(sheet), project);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      return { defines: new Set(), mentions: new Set(), loads: [], isOpaque: true };
    }
  });
}

function summarize(file: string, sheet: Sheet, scopes: Scopes, project: Project): Summary {
  const loads: string[] = [];
  let isOpaque = false;
  sheet.root.walkAtRules(/^(?:import|use|forward)$/, (node) => {
    const urls = sheet.headOf(node).filter(({ type, value }) => type === "String" && /^["']/.test(value));
    for (const { value } of node.name === "import" ? urls : urls.slice(0, 1)) {
      const url = value.slice(1, -1);
      if (/^(?:sass:|https?:|\/\/)|\.css$/.test(url)) continue;
      const found = resolve(url, path.dirname(file), project);
      if (found) loads.push(found);
      else isOpaque ||= node.name !== "use" || /\sas\s*\*/.test(node.params);
    }
  });
  return { defines: new Set(scopes.global.set.keys()), mentions: new Set(scopes.through.map(keyOf)), loads, isOpaque };
}

function resolve(url: string, folder: string, project: Project): string | undefined {
  const { dir, base } = path.parse(path.resolve(folder, url.replace(/\.scss$/, "")));
  return [`_${base}`, base, `${base}/_index`, `${base}/index`]
    .map((name) => path.join(dir, `${name}.scss`))
    .find((file) => project.readFile(file) !== undefined);
}
