import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { kindOf } from "../files/folders.js";
import { readTextIfPresent } from "../files/read-text.js";
import { hash } from "./hash.js";

const IMPORT = /\b(?:from|import|require)\s*\(?\s*["'`]([^"'`\n]+)["'`]/g;
const EXTENSIONS = ["", ".js", ".ts", ".mjs", ".mts", ".cjs", ".cts", ".json", "/index.js", "/index.ts"];
export const LOCK_FILES = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock"];

/** Of the code that config files load. */
export function codeHash(configFiles: readonly string[]): string {
  return hash([...codeOf(configFiles).values()].map((text) => hash(text)).join());
}

/**
 * The texts, by path, that stand for the code that config files load, found by reading their imports: each local file,
 * and for each installed package its manifest and the lock file.
 */
export function codeOf(configFiles: readonly string[]): Map<string, string> {
  const files = new Set(configFiles);
  const texts = new Map<string, string>();
  for (const file of files) {
    const installed = /^(.*?)[\\/]node_modules[\\/]/.exec(file)?.[1];
    if (installed !== undefined) {
      for (const name of LOCK_FILES) files.add(path.join(installed, name));
      files.add(/^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)![0] + `${path.sep}package.json`);
    }
    const text = readTextIfPresent(file) ?? "";
    texts.set(file, text);
    if (installed !== undefined || !/\.[cm]?[jt]s$/.test(file)) continue;
    for (const [, specifier] of text.matchAll(IMPORT)) for (const found of locate(specifier!, file)) files.add(found);
  }
  return texts;
}

function locate(specifier: string, from: string): string[] {
  if (specifier === "polyglint" || specifier.startsWith("node:")) return [];
  if (!specifier.startsWith(".") && !path.isAbsolute(specifier)) return locatePackage(specifier, from);
  const base = path.resolve(path.dirname(from), specifier);
  const candidates = [...EXTENSIONS.map((extension) => base + extension), base.replace(/js$/, "ts")];
  const found = candidates.find((candidate) => kindOf(candidate) === "file");
  // Where there is none yet, any of them may come.
  return found === undefined ? candidates : [found];
}

/** Which file of a package is loaded depends on how, so all that its manifest names are taken. */
function locatePackage(specifier: string, from: string): string[] {
  const require = createRequire(from);
  const [name = ""] = /^(?:@[^/]+\/)?[^/]+/.exec(specifier) ?? [];
  const folder = require.resolve
    .paths(name)
    ?.map((modules) => path.join(modules, name))
    .find(fs.existsSync);
  const found: string[] = [];
  if (folder) {
    const manifestFile = path.join(fs.realpathSync(folder), "package.json");
    const entries = readTextIfPresent(manifestFile)?.match(/(?<=")[^"\s*]+\.[cm]?[jt]s(?=")/g) ?? [];
    found.push(manifestFile, ...entries.map((entry) => path.resolve(manifestFile, "..", entry)));
  }
  try {
    const resolved = require.resolve(specifier);
    return path.isAbsolute(resolved) ? [...found, resolved] : found;
  } catch {
    return found;
  }
}
