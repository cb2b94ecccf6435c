import type { Project } from "@polyglint/core";
import path from "node:path";
import type { ParsedCommandLine } from "../typescript.js";
import { SHARED_NAME, sharedCompiler } from "./compiler.js";
import { type JsonOptions, modernOptions } from "./old-options.js";
import { typeScriptVersionAt } from "./packages.js";
import { compilerPath, SOURCE_GLOB } from "./paths.js";

export interface Tsconfig {
  path: string;
  /** The files that `files` and `include` give. The program also has what they import. */
  files: ReadonlySet<string>;
  references: readonly string[];
  allowsJs: boolean;
  /** What TypeScript 7 needs on top of the config's own options. */
  overrides: JsonOptions;
  /** Why the config cannot be read as a whole. */
  fault: string | undefined;
}

/** The codes for a file in `extends` that cannot be read, cannot be found, or extends itself. */
const BROKEN_EXTENDS = new Set([5083, 6053, 18000]);

export function tsconfigAt(file: string, project: Project): Tsconfig | undefined {
  return project.memo(`${SHARED_NAME} config ${file}`, (inner) =>
    inner.readFile(file) === undefined ? undefined : parse(file, inner),
  );
}

/** The config of a folder with all that it refers to. A referenced project comes first, as it owns its files. */
export function tsconfigsIn(folder: string, project: Project): readonly Tsconfig[] {
  return project.memo(`${SHARED_NAME} configs in ${folder}`, (inner) => {
    const named = (name: string): Tsconfig | undefined => tsconfigAt(compilerPath(folder, name), inner);
    const config = named("tsconfig.json") ?? named("jsconfig.json");
    return config ? withReferences(config, inner) : [];
  });
}

/** The configs that `parserOptions.project` names, as paths or globs. */
export function namedTsconfigs(parserOptions: Readonly<Record<string, unknown>>, project: Project): Tsconfig[] {
  const { project: named, tsconfigRootDir } = parserOptions;
  const entries = [named].flat().filter((entry) => typeof entry === "string");
  if (entries.length === 0) return [];
  const root = path.resolve(project.root, typeof tsconfigRootDir === "string" ? tsconfigRootDir : ".");
  const exclusions = entries.filter((entry) => entry.startsWith("!"));
  const filesOf = (entry: string): string[] =>
    /[*?{]/.test(entry) ? project.glob([entry, ...exclusions], root) : [entry];
  return entries
    .filter((entry) => !exclusions.includes(entry))
    .flatMap(filesOf)
    .map((file) => compilerPath(root, file, file.endsWith(".json") ? "" : "tsconfig.json"))
    .flatMap((file) => tsconfigAt(file, project) ?? []);
}

export function withReferences(config: Tsconfig, project: Project, met = new Set<string>()): Tsconfig[] {
  met.add(config.path);
  const referenced = config.references.flatMap((file) => {
    const other = met.has(file) ? undefined : tsconfigAt(file, project);
    return other ? withReferences(other, project, met) : [];
  });
  return [...referenced, config];
}

function parse(file: string, project: Project): Tsconfig {
  const folder = path.dirname(file);
  const [parsed, { error }] = sharedCompiler().readingConfigs(
    project,
    (api) => [api.parseConfigFile(file), api.readConfigFile(file)] as const,
  );
  // The compiler lists folders by itself. The same listing through the project tells when a file comes or goes.
  for (const base of includedFolders(parsed)) project.glob([`**/${SOURCE_GLOB}`], compilerPath(folder, base));
  const installed = typeScriptVersionAt(folder, (each) => project.readFile(each));
  return {
    path: file,
    files: new Set(parsed.fileNames),
    references: (parsed.projectReferences ?? []).map(({ path: target }) =>
      target.endsWith(".json") ? target : compilerPath(target, "tsconfig.json"),
    ),
    allowsJs: parsed.options.allowJs ?? parsed.options.checkJs ?? false,
    overrides: modernOptions(parsed.options, installed),
    fault: (error ?? parsed.errors.find(({ code }) => BROKEN_EXTENDS.has(code)))?.text,
  };
}

/** Each pattern of `include` up to its first wildcard, or the folder of a pattern that names one file. */
function includedFolders({ raw }: ParsedCommandLine): Set<string> {
  const { include, files } = (raw ?? {}) as { include?: unknown; files?: unknown };
  if (!Array.isArray(include)) return new Set(files ? [] : ["."]);
  const folderOf = (pattern: string): string =>
    pattern.replace("${configDir}", ".").replace(/[^/]*(?:[*?].*|\.(?:[cm]?[jt]sx?|json))$/, "");
  return new Set(include.map(String).map(folderOf));
}
