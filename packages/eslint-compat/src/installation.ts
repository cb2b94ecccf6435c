/** The ESLint that a project has installed. Finding it reads one file, and its code is loaded only for a rule. */
import type { Rule } from "@polyglint/core";
import { messageOf, UsageError } from "@polyglint/host";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

/** The feature flags that give ESLint 9 the config lookup of ESLint 10. */
export const LOOKUP_FLAG = /\b(?:v10|unstable)_config_lookup_from_file\b/;

export class Installation {
  readonly version: string;
  readonly major: number;
  readonly minor: number;
  readonly #manifest: string;
  #rules: ReadonlyMap<string, Rule> | undefined;

  private constructor(manifest: string, version: string) {
    this.#manifest = manifest;
    this.version = version;
    [this.major = 0, this.minor = 0] = version.split(".").map(Number);
  }

  /** The one that `eslint` would start in the folder. A manifest that cannot be read counts as none. */
  static find(folder: string): Installation | undefined {
    try {
      const manifest = manifestAbove(folder);
      if (manifest === undefined) return undefined;
      const { version } = JSON.parse(fs.readFileSync(manifest, "utf8")) as { version: string };
      return /^\d+\./.test(version) ? new Installation(fs.realpathSync(manifest), version) : undefined;
    } catch {
      return undefined;
    }
  }

  /** Before version 10, the config of the working folder governs the whole run. */
  get hasOneConfig(): boolean {
    return this.major < 10 && !LOOKUP_FLAG.test(process.env.ESLINT_FLAGS ?? "");
  }

  /** Our rules follow ESLint 10.17. */
  get isOlderThanOurRules(): boolean {
    return this.major < 10 || (this.major === 10 && this.minor < 17);
  }

  coreRule(id: string): Rule | undefined {
    try {
      this.#rules ??= (
        createRequire(this.#manifest)("eslint/use-at-your-own-risk") as { builtinRules: Map<string, Rule> }
      ).builtinRules;
      return this.#rules.get(id);
    } catch (error) {
      const problem = `The rule "${id}" could not be loaded from ESLint ${this.version}: ${messageOf(error)}`;
      throw new UsageError(problem, { cause: error });
    }
  }
}

/** `require.resolve` would also search `NODE_PATH`, which has packages that are not the project's. */
function manifestAbove(folder: string): string | undefined {
  if (process.versions.pnp) return createRequire(path.join(folder, "package.json")).resolve("eslint/package.json");
  const manifest = path.join(folder, "node_modules/eslint/package.json");
  if (fs.existsSync(manifest)) return manifest;
  return path.dirname(folder) === folder ? undefined : manifestAbove(path.dirname(folder));
}
