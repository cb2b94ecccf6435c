import path from "node:path";
import { listFolder } from "../files/folders.js";
import { readTextIfPresent } from "../files/read-text.js";

const ESLINT_NAMES = ["js", "mjs", "cjs", "ts", "mts", "cts"].map((extension) => `eslint.config.${extension}`);

/** In order of precedence within one folder. */
export const CONFIG_NAMES = [
  ...["ts", "mts", "cts", "js", "mjs", "cjs", "json"].map((extension) => `polyglint.config.${extension}`),
  ...["", ".json", ".yaml", ".yml"].map((extension) => `.polyglintrc${extension}`),
  "package.json",
  ...ESLINT_NAMES,
];

/** `--config` may name one like `eslint.ci.config.js`, too. */
export function isEslintConfig(file: string): boolean {
  return /^(?!.*polyglint).*eslint.*\.[cm]?[jt]s$/i.test(path.basename(file));
}

/** Finds the nearest config file at or above a folder, and remembers what it found. */
export class ConfigLookup {
  readonly #nearest = new Map<string, string | undefined>();

  nearestTo(folder: string): string | undefined {
    if (!this.#nearest.has(folder)) {
      const parent = path.dirname(folder);
      this.#nearest.set(folder, configIn(folder) ?? (parent === folder ? undefined : this.nearestTo(parent)));
    }
    return this.#nearest.get(folder);
  }
}

function configIn(folder: string): string | undefined {
  const names = new Set(listFolder(folder).entries.map(({ name }) => name));
  return CONFIG_NAMES.filter((name) => names.has(name))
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
