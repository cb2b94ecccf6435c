import path from "node:path";
import { listFolder } from "../files/folders.js";
import { readTextIfPresent } from "../files/read-text.js";
import type { Distribution } from "./distribution.js";

/** In order of precedence within one folder. */
const OWN_NAMES = [
  ...[".ts", ".mts", ".cts", ".js", ".mjs", ".cjs", ".json"].map((extension) => `polyglint.config${extension}`),
  ...["", ".json", ".yaml", ".yml"].map((extension) => `.polyglintrc${extension}`),
  "package.json",
];

/** Finds the nearest config file at or above a folder, and remembers what it found. */
export class ConfigLookup {
  readonly names: readonly string[];
  readonly #nearest = new Map<string, string | undefined>();

  constructor({ peer }: Distribution) {
    this.names = [...OWN_NAMES, ...peer.configNames];
  }

  nearestTo(folder: string): string | undefined {
    if (!this.#nearest.has(folder)) {
      const parent = path.dirname(folder);
      this.#nearest.set(
        folder,
        configIn(folder, this.names) ?? (parent === folder ? undefined : this.nearestTo(parent)),
      );
    }
    return this.#nearest.get(folder);
  }
}

function configIn(folder: string, candidates: readonly string[]): string | undefined {
  const names = new Set(listFolder(folder).entries.map(({ name }) => name));
  return candidates
    .filter((name) => names.has(name))
    .map((name) => path.join(folder, name))
    .find((file) => path.basename(file) !== "package.json" || hasConfigKey(file));
}

/** A package.json that cannot be read is no config. Linting it says what is wrong with it. */
function hasConfigKey(manifest: string): boolean {
  try {
    return configKeyIn(readTextIfPresent(manifest)) !== undefined;
  } catch {
    return false;
  }
}

/** The `polyglint` key in the text of a package.json, if that has one and can be read. */
export function configKeyIn(manifest: string | undefined): unknown {
  try {
    return (JSON.parse(manifest ?? "{}") as { polyglint?: unknown }).polyglint;
  } catch {
    return undefined;
  }
}
