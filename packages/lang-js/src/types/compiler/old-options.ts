/** TypeScript 7 ignores options that older versions had, and has other defaults. Imports would silently be `any`. */
import path from "node:path";
import { type CompilerOptions, ModuleKind, ModuleResolutionKind } from "../typescript.js";
import { compilerPath } from "./paths.js";

/** The options as the server parses them. Its types leave out those that it no longer acts on. */
export type ParsedOptions = CompilerOptions & { baseUrl?: string; pathsBasePath?: string };

/** `compilerOptions` as a tsconfig spells them. `null` takes an inherited option away. */
export type JsonOptions = Record<string, unknown>;

const ES5 = 1;
const OLD_MODULES = new Set<unknown>([ModuleKind.AMD, ModuleKind.UMD, ModuleKind.System]);
const OLD_RESOLUTIONS = new Set<unknown>([ModuleResolutionKind.Classic, ModuleResolutionKind.Node10]);

/** What to set on top of a config, so that it means what it means to the major version that is installed. */
export function modernOptions(options: ParsedOptions, installed: number | undefined): JsonOptions {
  const { baseUrl, module, moduleResolution, strict, types } = options;
  const isEs5 = Number(options.target) === ES5;
  const hasOldOptions = baseUrl !== undefined || isEs5 || OLD_RESOLUTIONS.has(moduleResolution);
  const hasOldDefaults = installed === undefined ? hasOldOptions : installed < 6;
  const resolvesAsNode10 =
    OLD_RESOLUTIONS.has(moduleResolution) || (hasOldDefaults && !moduleResolution && module === ModuleKind.CommonJS);
  return {
    ...(baseUrl !== undefined && { baseUrl: null, paths: pathsFrom(baseUrl, options.paths) }),
    ...(baseUrl === undefined && options.paths && { paths: absolute(options.paths, options.pathsBasePath ?? ".") }),
    ...(isEs5 && { target: "es2015" }),
    ...(OLD_MODULES.has(module) && { module: "preserve", outFile: null }),
    ...(resolvesAsNode10 && { moduleResolution: "bundler", resolvePackageJsonExports: false }),
    ...(hasOldDefaults && strict === undefined && { strict: false }),
    ...((hasOldDefaults || installed === undefined) && !types && { types: ["*"] }),
  };
}

type Paths = Record<string, string[]>;

/** `baseUrl` is where `paths` start, and where any name that they do not lead to is looked up. */
function pathsFrom(baseUrl: string, paths: Paths = {}): Paths {
  return absolute({ ...paths, "*": [...(paths["*"] ?? []), "*"] }, baseUrl);
}

function absolute(paths: Paths, base: string): Paths {
  const resolve = (target: string): string => (path.isAbsolute(target) ? target : compilerPath(base, target));
  return Object.fromEntries(Object.entries(paths).map(([name, targets]) => [name, (targets ?? []).map(resolve)]));
}
