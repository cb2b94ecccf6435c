import { messageOf, UsageError } from "@polyglint/host";
import { resolve as resolveImport } from "import-meta-resolve";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Formatter } from "./formatter.js";

/** The formatter that a file or a package exports, or `undefined` if there is neither of that name. */
export async function loadExternalFormatter(name: string, cwd: string): Promise<Formatter | undefined> {
  const file = specifiersFor(name, cwd)
    .map((specifier) => resolveFrom(cwd, specifier))
    .find((found) => found !== undefined);
  if (file === undefined) return undefined;

  const failure = (what: string, error: unknown): UsageError =>
    new UsageError(`The formatter "${name}" ${what}: ${messageOf(error)}`, { cause: error });
  const exported: unknown = await import(pathToFileURL(file).href).catch((error: unknown) => {
    throw failure("could not be loaded", error);
  });
  // CommonJS that was compiled from a module has its default export one level down.
  const format = defaultOf(defaultOf(exported));
  if (typeof format !== "function") throw new UsageError(`The formatter "${name}" does not export a function.`);

  return async (results, context) => {
    try {
      const output: unknown = (await format(results, context)) ?? "";
      if (typeof output !== "string") throw new TypeError("It must return a string.");
      return output;
    } catch (error) {
      throw failure("failed", error);
    }
  };
}

function defaultOf(exported: unknown): unknown {
  return typeof exported === "object" && exported !== null && "default" in exported ? exported.default : exported;
}

/** A short name is completed as in ESLint: `@scope/x` stands for `@scope/eslint-formatter-x`. */
function specifiersFor(name: string, cwd: string): string[] {
  const file = path.resolve(cwd, name);
  if (name.startsWith(".") || path.isAbsolute(name)) return [file];
  const [, scope = "", short = ""] = /^(@[^/]+(?:\/|$))?(.*)$/s.exec(name)!;
  const packages = ["polyglint-formatter", "eslint-formatter"].map((prefix) =>
    path.posix.join(scope, short ? `${prefix}-${short}` : prefix),
  );
  return /[/\\.]/.test(short) && !scope ? [file, ...packages, name] : [...packages, name];
}

/** A package may be open to `import` alone, or to `require` alone. Only `require` completes an extension. */
function resolveFrom(cwd: string, specifier: string): string | undefined {
  const parent = pathToFileURL(path.join(cwd, "package.json")).href;
  const resolvers = [
    (): string => createRequire(parent).resolve(specifier),
    (): string => fileURLToPath(resolveImport(specifier, parent)),
  ];
  for (const resolve of resolvers) {
    try {
      const file = resolve();
      if (path.isAbsolute(file) && fs.statSync(file).isFile()) return file;
    } catch {
      continue;
    }
  }
  return undefined;
}
