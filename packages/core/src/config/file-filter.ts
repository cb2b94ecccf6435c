import path from "node:path";
import type { ConfigBlock, FilePattern } from "../contracts/config.js";
import { globMatcher } from "../paths/glob.js";
import { relativePath } from "../paths/paths.js";

export type GlobCompiler = (glob: string) => (relativePath: string) => boolean;

type Test = (relative: string, absolute: string) => boolean;

/** A block's `files` and `ignores`, with flat config's meaning. */
export class FileFilter {
  readonly #base: string;
  readonly #isConfined: boolean;
  readonly #files: { tests: Test[]; isSpecific: boolean }[] | undefined;
  readonly #ignores: { test: Test; isNegated: boolean }[];

  constructor(
    { files, ignores = [], basePath }: ConfigBlock,
    root: string,
    compileGlob: GlobCompiler = compileInAnyCase,
  ) {
    this.#base = path.resolve(root, basePath ?? ".");
    this.#isConfined = basePath !== undefined;
    this.#files = files?.map((entry) => {
      const patterns = [entry].flat();
      return {
        tests: patterns.map((pattern) => compile(pattern, compileGlob)),
        isSpecific: !patterns.every(isUniversal),
      };
    });
    this.#ignores = ignores.map((pattern) => {
      const isNegated = typeof pattern === "string" && pattern.startsWith("!");
      return { test: compile(isNegated ? pattern.slice(1) : pattern, compileGlob), isNegated };
    });
  }

  matches(filePath: string): boolean {
    const relative = this.#relative(filePath);
    if (relative === undefined || this.#isIgnored([relative], filePath, false)) return false;
    return this.#files?.some(({ tests }) => tests.every((test) => test(relative, filePath))) ?? true;
  }

  /** Whether a pattern asks for this kind of file, as `*.es6` does and `src/**` does not. */
  singlesOut(filePath: string): boolean {
    const relative = this.#relative(filePath) ?? "";
    return !!this.#files?.some(
      ({ tests, isSpecific }) => isSpecific && tests.every((test) => test(relative, filePath)),
    );
  }

  /** The last pattern that matches decides. If none does, the verdict so far stands. */
  ignores(absolute: string, isDirectory: boolean, verdict: boolean): boolean {
    const relative = this.#relative(absolute);
    if (!relative) return verdict;
    return this.#isIgnored(isDirectory ? [relative, `${relative}/`] : [relative], absolute, verdict);
  }

  #isIgnored(spellings: string[], absolute: string, verdict: boolean): boolean {
    const last = this.#ignores.findLast(({ test }) => spellings.some((relative) => test(relative, absolute)));
    return last ? !last.isNegated : verdict;
  }

  /** A file outside the root is seen as in a nameless folder, so that patterns that start with `**` take it. */
  #relative(absolute: string): string | undefined {
    const relative = relativePath(this.#base, absolute);
    if (!/^\.\.(?:\/|$)/.test(relative)) return relative;
    return this.#isConfined ? undefined : relative.replace(/^(?:\.\.(?:\/|$))+/, "\0/");
  }
}

function compile(pattern: FilePattern, compileGlob: GlobCompiler): Test {
  if (typeof pattern === "function") return (_, absolute) => pattern(absolute);
  if (pattern === "") return () => false;
  if (/^!(?!\()/.test(pattern)) {
    const test = compile(pattern.slice(1), compileGlob);
    return (relative, absolute) => !test(relative, absolute);
  }
  return compileGlob(pattern.replace(/^\.\//, ""));
}

/** An extension matches in any case. */
function compileInAnyCase(glob: string): (relative: string) => boolean {
  const isMatch = globMatcher(glob);
  return (relative) => isMatch(relative) || (UPPER_CASE_EXTENSION.test(relative) && isMatch(lowerExtension(relative)));
}

const UPPER_CASE_EXTENSION = /\.[^./]*[A-Z][^./]*$/;

function lowerExtension(relative: string): string {
  return relative.replace(UPPER_CASE_EXTENSION, (extension) => extension.toLowerCase());
}

function isUniversal(pattern: FilePattern): boolean {
  return typeof pattern === "string" && /^!|(?:^|\/)\*{1,2}$/.test(pattern);
}
