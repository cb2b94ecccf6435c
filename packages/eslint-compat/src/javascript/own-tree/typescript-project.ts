/**
 * A parser that is asked for types rejects a file that its tsconfig does not take, and gets some settings from it.
 * Reading the tsconfig, with the project's own TypeScript, costs a fraction of building the program.
 */
import { globMatcher } from "@polyglint/core";
import { relativePath } from "@polyglint/core/engine";
import type { JsOptions } from "@polyglint/lang-js";
import { createRequire } from "node:module";
import path from "node:path";
import type * as TypeScript from "typescript";
import type { JsContext } from "./imitation.js";

interface Tsconfig {
  files: Set<string>;
  references: string[];
  /** The config's options, with the tsconfig's settings in place of the request for types. */
  options: JsOptions;
}

/** The options that stand for a file's project. None unless the file is plainly one of that project's own. */
export function withoutTypes({ filePath, options, project }: JsContext, parserFile: string): JsOptions | undefined {
  const { project: named, projectService, programs, tsconfigRootDir } = options.parserOptions;
  // With no `tsconfigRootDir`, some versions start at the working folder and others at the config's.
  const root = (tsconfigRootDir as string | undefined) ?? (project.root === project.cwd ? project.cwd : undefined);
  if (programs || root === undefined || (named && projectService)) return undefined;
  const ts = createRequire(parserFile)("typescript") as typeof TypeScript;

  const read = (file: string): Tsconfig | undefined =>
    project.memo(`tsconfig ${idOf(options)} ${file}`, () => readTsconfig(ts, file, options));
  let files: string[];
  if (projectService || named === true) {
    const nearest = ts.findConfigFile(path.dirname(filePath), ts.sys.fileExists);
    if (!nearest || path.relative(root, nearest).startsWith("..")) return undefined;
    files = [nearest, ...(projectService ? (read(nearest)?.references ?? []) : [])];
    if (isListedAsLoose(projectService ?? {}, relativePath(root, filePath))) return undefined;
  } else {
    files = [named as string | string[]].flat().map((file) => path.resolve(root, file));
  }
  const tsconfigs = files.map(read);
  if (!tsconfigs.every((tsconfig) => tsconfig !== undefined)) return undefined;
  return tsconfigs.find((tsconfig) => tsconfig.files.has(filePath))?.options;
}

/** For a file that a project has too, that is an error. */
function isListedAsLoose({ allowDefaultProject }: { allowDefaultProject?: string[] }, file: string): boolean {
  return allowDefaultProject !== undefined && globMatcher(allowDefaultProject)(file);
}

function readTsconfig(ts: typeof TypeScript, file: string, given: JsOptions): Tsconfig | undefined {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
  const parsed = ts.getParsedCommandLineOfConfigFile(file, {}, host);
  if (!parsed || (parsed.errors.length > 0 && !parsed.projectReferences)) return undefined;

  const { lib, jsxFactory, jsxFragmentFactory, emitDecoratorMetadata, experimentalDecorators, isolatedDeclarations } =
    parsed.options;
  const parserOptions = {
    lib: (lib ?? [ts.getDefaultLibFileName(parsed.options)]).map(
      (name) => /^lib\.(.+)\.d\.ts$/.exec(name)?.[1] ?? "lib",
    ),
    jsxPragma: jsxFactory?.split(".")[0],
    jsxFragmentName: jsxFragmentFactory?.split(".")[0],
    ...given.parserOptions,
    emitDecoratorMetadata,
    experimentalDecorators,
    isolatedDeclarations,
    project: false,
    projectService: false,
  };
  return {
    files: new Set(parsed.fileNames.map((name) => path.resolve(name))),
    references: parsed.projectReferences?.map(ts.resolveProjectReferencePath) ?? [],
    options: { ...given, parserOptions },
  };
}

const ids = new Map<object, number>();

function idOf(options: object): number {
  if (!ids.has(options)) ids.set(options, ids.size);
  return ids.get(options)!;
}
