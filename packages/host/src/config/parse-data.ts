import type * as Cosmiconfig from "cosmiconfig";
import { toStrictJson } from "./strict-json.js";
import { createRequire } from "node:module";
import path from "node:path";

const TIMESTAMP = /\d{4}-\d\d?-\d\d?(?:(?:[Tt]|[ \t]+)\d\d?:\d\d:\d\d(?:\.\d*)?(?:[ \t]*(?:Z|[-+]\d\d?(?::\d\d)?))?)?/g;

/** The value of an rc file, a package.json, or another file of JSON or YAML. JSON may have comments and trailing commas. */
export function parseData(file: string, text: string): unknown {
  const extension = path.extname(file).toLowerCase();
  const isJson = /^\.jsonc?$/.test(extension) || (extension === "" && /^\s*(?:\/[/*]|[[{]\s*["{/])/.test(text));
  if (!isJson) return withTimestampsAsText(load(".yaml", file, text), text);
  const strict = toStrictJson(text);
  // Only an rc file and a package.json are cosmiconfig's conventions, and loading it adds a tenth to a short run.
  return /^\.|^package\.json$/.test(path.basename(file)) ? load(".json", file, strict) : JSON.parse(strict);
}

/**
 * cosmiconfig's loaders get the text from us, because it may be in UTF-16 or come from git. Its explorer is not used:
 * creating one runs `.config/config.js` of the working folder, and fails if the package.json there is broken.
 */
function load(extension: ".json" | ".yaml", file: string, text: string): unknown {
  const { defaultLoadersSync } = createRequire(import.meta.url)("cosmiconfig") as typeof Cosmiconfig;
  try {
    return defaultLoadersSync[extension](file, text);
  } catch (error) {
    // Its own message has the path and an excerpt, over several lines.
    const { reason, mark } = error as { reason?: string; mark?: { line: number; column: number } };
    if (!reason || !mark) throw error;
    throw new SyntaxError(`${reason} at line ${mark.line + 1}, column ${mark.column + 1}.`, { cause: error });
  }
}

/** In a config, as in YAML 1.2, `2024-05-01` is a text. The loader makes it a `Date`. */
function withTimestampsAsText(root: unknown, text: string): unknown {
  const spellings = new Map(text.match(TIMESTAMP)?.map((spelling) => [Number(load(".yaml", "", spelling)), spelling]));
  if (spellings.size === 0) return root;
  const holder = { root };
  const containers = new Set<object>([holder]);
  for (const container of containers) {
    for (const [key, value] of Object.entries(container)) {
      if (value instanceof Date) Object.assign(container, { [key]: spellings.get(value.getTime()) ?? value });
      else if (typeof value === "object" && value !== null) containers.add(value as object);
    }
  }
  return holder.root;
}
