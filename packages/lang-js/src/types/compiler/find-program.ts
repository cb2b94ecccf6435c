/** Chooses the program that gives a file its types. The choice does not depend on which other files are linted. */
import type { Project } from "@polyglint/core";
import path from "node:path";
import { SHARED_NAME, sharedCompiler } from "./compiler.js";
import { doubtAbout } from "./doubts.js";
import type { OpenProgram, Plan } from "./open-program.js";
import { compilerPath, foldersFrom, isInside, SOURCE_GLOB } from "./paths.js";
import { planOfConfig, planOfLooseFiles } from "./plans.js";
import { type Tsconfig, tsconfigAt, tsconfigsIn } from "./tsconfig.js";

export interface FoundProgram {
  program: OpenProgram;
  /** Why its types are incomplete, if they are. */
  doubt: string | undefined;
}

/** A larger group of loose files would make one file in an editor wait too long, and is split by folder. */
const MAX_LOOSE_FILES = 2000;

/** The `named` configs come before those that lie above the file. */
export function programOf(file: string, project: Project, named: readonly Tsconfig[] = []): FoundProgram {
  const folder = path.dirname(file);
  const owner = named.find(({ files }) => files.has(file)) ?? configListing(file, project);
  if (owner) return programOfConfig(owner, project);

  const isAbove = (config: Tsconfig): boolean => isInside(path.dirname(config.path), file);
  const near = nearestConfigs(folder, project).filter(isAbove);
  for (const config of new Set([...named.filter(isAbove), ...near])) {
    if (config.files.size === 0 || (!config.allowsJs && /\.[cm]?jsx?$/.test(file))) continue;
    const importer = programOfConfig(config, project);
    if (importer.program.seen.get(file) !== undefined && importer.program.compiled.program.getSourceFileMetadata(file))
      return importer;
  }

  const group = looseGroupOf(folder, project);
  const base = baseFor(group.folder, near);
  if (group.files.has(file)) {
    const name = compilerPath(group.folder, group.isDeep ? "all" : "here");
    return load(name, base, project, (inner) => {
      return planOfLooseFiles({ name, files: [...looseGroupOf(folder, inner).files], base }, inner);
    });
  }
  // The text is not on the disk. It gets an empty file to take the place of.
  return load(file, base, project, (inner) => {
    const plan = planOfLooseFiles({ name: file, files: [file], base }, inner);
    return { ...plan, texts: new Map(plan.texts).set(file, "") };
  });
}

function programOfConfig(config: Tsconfig, project: Project): FoundProgram {
  return load(config.path, config, project, (inner) => planOfConfig(config, inner));
}

function load(
  name: string,
  config: Tsconfig | undefined,
  project: Project,
  planWith: (project: Project) => Plan,
): FoundProgram {
  const compiler = sharedCompiler();
  const open = (plan: Plan, reader: Project): FoundProgram => {
    const program = compiler.open(plan, reader);
    return { program, doubt: doubtAbout(program, config, reader) };
  };
  const found = project.memo(`${SHARED_NAME} program ${name} ${config?.path}`, (inner) => {
    // The config comes from outside, and the memo has to rest on it too.
    if (config) tsconfigAt(config.path, inner);
    return open(planWith(inner), inner);
  });
  // The memo outlives a program that was closed to make room, or whose server has stopped.
  if (!found.program.isOpen) Object.assign(found, open(found.program.plan, project));
  compiler.use(found.program);
  return found;
}

/** The nearest config that has a file in its `files` or `include`. */
function configListing(file: string, project: Project): Tsconfig | undefined {
  for (const folder of foldersFrom(path.dirname(file))) {
    const owner = tsconfigsIn(folder, project).find(({ files }) => files.has(file));
    if (owner) return owner;
  }
  return undefined;
}

function nearestConfigs(folder: string, project: Project): readonly Tsconfig[] {
  const home = foldersFrom(folder).find((each) => tsconfigsIn(each, project).length > 0);
  return home === undefined ? [] : tsconfigsIn(home, project);
}

/** The config that has files in the folder or above it, or else the folder's own, unless that only lists others. */
function baseFor(folder: string, near: readonly Tsconfig[]): Tsconfig | undefined {
  const isAround = ({ files }: Tsconfig): boolean => [...files].some((file) => isInside(path.dirname(file), folder));
  const own = near.at(-1);
  return near.slice(0, -1).find(isAround) ?? (own?.files.size === 0 && own.references.length > 0 ? undefined : own);
}

interface LooseGroup {
  folder: string;
  /** Whether it has the files of the folders below too. */
  isDeep: boolean;
  files: ReadonlySet<string>;
}

/** Loose files share a program with all others in the same top folder of their package, such as `test` or `scripts`. */
function looseGroupOf(folder: string, project: Project): LooseGroup {
  const folders = foldersFrom(folder);
  const home = homeOf(folder, project);
  const top = home === undefined ? undefined : folders[folders.indexOf(home) - 1];
  const deep = top === undefined ? undefined : looseFilesIn(top, true, project);
  return deep && deep.files.size <= MAX_LOOSE_FILES ? deep : looseFilesIn(folder, false, project);
}

function looseFilesIn(folder: string, isDeep: boolean, project: Project): LooseGroup {
  return project.memo(`${SHARED_NAME} loose ${isDeep} ${folder}`, (inner) => {
    const home = homeOf(folder, inner);
    const files = inner
      .glob([isDeep ? `**/${SOURCE_GLOB}` : SOURCE_GLOB, "!**/*.min.js"], folder)
      .map((file) => compilerPath(file))
      .filter((file) => homeOf(path.dirname(file), inner) === home && !configListing(file, inner));
    return { folder, isDeep, files: new Set(files) };
  });
}

/** The nearest folder that starts a package or a project. */
function homeOf(folder: string, project: Project): string | undefined {
  const has = (each: string, name: string): boolean => project.readFile(compilerPath(each, name)) !== undefined;
  return foldersFrom(folder).find((each) =>
    ["tsconfig.json", "jsconfig.json", "package.json"].some((name) => has(each, name)),
  );
}
