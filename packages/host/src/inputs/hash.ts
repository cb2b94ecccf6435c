import type * as Crypto from "node:crypto";
import { createRequire } from "node:module";

/** Loaded on first use: most runs hash nothing. */
let crypto: typeof Crypto | undefined;

export function hash(data: string | Uint8Array): string {
  crypto ??= createRequire(import.meta.url)("node:crypto") as typeof Crypto;
  return crypto.createHash("sha256").update(data).digest("base64url").slice(0, 22);
}

/** Stands for the working folder, so that a cache holds in a clone elsewhere. No path has a NUL. */
const HERE = "\0";

export function portable(text: string, cwd: string): string {
  return cwd.length > 1 ? text.replaceAll(cwd, HERE) : text;
}

export function localised(text: string, cwd: string): string {
  return text.replaceAll(HERE, () => cwd);
}

/** Of any value that a config may hold. Plugins and parsers count by name: their code is hashed from its files. */
export function hashValue(root: unknown, cwd: string): string {
  const seen = new Map<object, number>();

  function describe(value: unknown, key?: string): unknown {
    if (typeof value === "string") return portable(value, cwd);
    if (typeof value !== "object" || value === null || value instanceof RegExp) return [typeof value, String(value)];
    if (value instanceof Date || value instanceof URL) return describe(value.toJSON());
    if (seen.has(value)) return seen.get(value);
    seen.set(value, seen.size);
    if (Symbol.iterator in value) return [...(value as Iterable<unknown>)].map((item) => describe(item));
    if (key === "parser") return describe((value as { meta?: unknown }).meta);
    const isPlugin = key === "plugins";
    return Object.entries(value).map(([name, item]) => [name, describe(isPlugin ? pluginOutline(item) : item, name)]);
  }
  return hash(JSON.stringify(describe(root)));
}

function pluginOutline(plugin: unknown): unknown {
  const { meta, rules } = (plugin ?? {}) as { meta?: unknown; rules?: object };
  return rules ? [meta, Object.keys(rules)] : plugin;
}
