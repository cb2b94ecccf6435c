import type { createJiti, Jiti } from "jiti";
import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { messageOf } from "../errors/error-message.js";
import { UsageError } from "../errors/usage-error.js";
import { readTextIfPresent } from "../files/read-text.js";
import { parseData } from "./parse-data.js";

const require = createRequire(import.meta.url);
export const isModule = (file: string): boolean => /\.[cm]?[jt]s$/i.test(file);
const isTypeScript = (file: string): boolean => /\.[cm]?ts$/i.test(file);

/** The config that a file holds or exports. `name` is what errors call the file. */
export async function loadConfig(file: string, name: string): Promise<unknown> {
  const text = readTextIfPresent(file);
  if (text === undefined) throw new UsageError(`The config file ${name} does not exist.`);
  let config: unknown;
  try {
    config = isModule(file) ? await importDefault(file, text) : parseData(file, text);
  } catch (error) {
    throw new UsageError(`${name} could not be loaded: ${messageOf(error)}`, { cause: error });
  }
  if (path.basename(file) === "package.json") return (config as { polyglint?: unknown }).polyglint;
  if (config === undefined && isModule(file)) throw new UsageError(`${name} has no default export.`);
  return config ?? [];
}

/** The value of another tool's config file, for a language that is in the middle of a file and cannot wait. */
export function loadConfigSync(file: string, text: string): unknown {
  if (!isModule(file)) return parseData(file, text);
  return defaultOf(transpiler().evalModule(text, { filename: file, forceTranspile: true }));
}

/** The file that a package name or a relative path means in another file, if there is one. */
export function resolveModule(specifier: string, from: string): string | undefined {
  try {
    const resolved = createRequire(from).resolve(specifier);
    return path.isAbsolute(resolved) ? resolved : undefined;
  } catch {
    // A package may offer itself to `import` alone.
    const url = transpiler().esmResolve(specifier, { parentURL: pathToFileURL(from), try: true });
    return url?.startsWith("file:") ? fileURLToPath(url) : undefined;
  }
}

async function importDefault(file: string, text: string): Promise<unknown> {
  // Node.js reads modules as UTF-8 whatever they are, and knows their extensions in lower case only.
  const ext = path.extname(file).toLowerCase();
  if (!isUtf8(fs.readFileSync(file)) || !file.endsWith(ext))
    return defaultOf(await transpiler().evalModule(text, { filename: file, ext, async: true, forceTranspile: true }));
  if (isTypeScript(file)) return transpiler().import(file, { default: true });
  return ((await import(pathToFileURL(file).href)) as { default?: unknown }).default;
}

function defaultOf(exported: unknown): unknown {
  return (exported as { default?: unknown } | undefined)?.default ?? exported;
}

function transpiler(): Jiti {
  return (require("jiti") as { createJiti: typeof createJiti }).createJiti(import.meta.url);
}
