import type * as Cosmiconfig from "cosmiconfig";
import { stripComments } from "jsonc-parser";
import { createRequire } from "node:module";
import path from "node:path";

const TIMESTAMP = /\d{4}-\d\d?-\d\d?(?:(?:[Tt]|[ \t]+)\d\d?:\d\d:\d\d(?:\.\d*)?(?:[ \t]*(?:Z|[-+]\d\d?(?::\d\d)?))?)?/g;

/** The value of an rc file, a package.json, or another file of JSON or YAML. JSON may have comments. */
export function parseData(file: string, text: string): unknown {
  const extension = path.extname(file).toLowerCase();
  const isJson = /^\.jsonc?$/.test(extension) || (extension === "" && /^\s*(?:\/[/*]|[[{]\s*["{/])/.test(text));
  if (!isJson) return withTimestampsAsText(load(".yaml", file, text), text);

  const plain = stripComments(text, " ");
  try {
    // Loading cosmiconfig takes a fifth of a short run, and its loader starts with this same call.
    return JSON.parse(plain);
  } catch {
    return load(".json", file, plain);
  }
}

/**
 * cosmiconfig's loaders get the text from us, because it may be in UTF-16 or come from git. Its explorer is not used:
 * creating one runs `.config/config.js` of the working folder, and fails if the package.json there is broken.
 */
function load(extension: ".json" | ".yaml", file: string, text: string): unknown {
  const { defaultLoadersSync } = createRequire(import.meta.url)("cosmiconfig") as typeof Cosmiconfig;
  return defaultLoadersSync[extension](file, text);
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
