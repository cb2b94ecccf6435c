/** The compiler opens configs that exist only in memory. Each extends a real one, and has its files and modern options. */
import type { Project } from "@polyglint/core";
import path from "node:path";
import type { JsonOptions } from "./old-options.js";
import type { Plan } from "./open-program.js";
import { compilerPath } from "./paths.js";
import { type Tsconfig, withReferences } from "./tsconfig.js";

/** For a file that no config is near. */
const DEFAULTS: JsonOptions = {
  strict: true,
  target: "esnext",
  module: "preserve",
  jsx: "preserve",
  resolveJsonModule: true,
  types: ["*"],
};

/** Loose files share a program only to save time, so each is a module and its names stay its own. */
const LOOSE: JsonOptions = { allowJs: true, moduleDetection: "force" };

export function planOfConfig(config: Tsconfig, project: Project): Plan {
  return { config: standInFor(config.path), texts: standIns(config, project), isLoose: false };
}

export interface LooseFiles {
  /** A folder or a file that no other group of loose files has as its name. */
  name: string;
  files: readonly string[];
  /** The config whose options and global declarations they get. */
  base: Tsconfig | undefined;
}

export function planOfLooseFiles({ name, files, base }: LooseFiles, project: Project): Plan {
  // Beside the base, because `${configDir}` and the search for `@types` start at the config that is opened.
  const folder = path.dirname(base?.path ?? name);
  const config = compilerPath(folder, `${encodeURIComponent(path.relative(folder, name))}.polyglint.json`);
  const declarations = [...(base?.files ?? [])].filter((file) => /\.d\.[cm]?ts$/.test(file));
  const content = {
    extends: base?.path,
    compilerOptions: { ...(base?.overrides ?? DEFAULTS), ...LOOSE },
    files: [...declarations, ...files],
    include: [],
  };
  const texts = base ? standIns(base, project) : new Map<string, string>();
  const references = base && referencesOf(base, texts);
  return { config, texts: texts.set(config, JSON.stringify({ ...content, references })), isLoose: true };
}

function standInFor(config: string): string {
  return `${config}.polyglint.json`;
}

function standIns(root: Tsconfig, project: Project): Map<string, string> {
  const texts = new Map<string, string>();
  for (const config of withReferences(root, project)) {
    const { path: file, overrides: compilerOptions, files } = config;
    const content = { extends: file, compilerOptions, files: [...files], include: [] };
    texts.set(standInFor(file), JSON.stringify({ ...content, references: referencesOf(config, texts) }));
  }
  return texts;
}

/** A reference to a config that is missing, or that closes a circle, has no stand-in yet and is left out. */
function referencesOf({ references }: Tsconfig, written: ReadonlyMap<string, string>): { path: string }[] {
  return references.map((file) => ({ path: standInFor(file) })).filter((reference) => written.has(reference.path));
}
