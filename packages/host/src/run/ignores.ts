import { type ConfigSet, relativePath } from "@polyglint/core/engine";
import path from "node:path";
import { SKIPPED_FOLDERS } from "../files/folders.js";
import type { GitIgnore } from "../files/gitignore.js";

/**
 * What keeps a file out of a run: the config's `ignores`, `.gitignore`, and lying in `node_modules`. Where a config
 * chooses its files alone, only the first does.
 */
export class Ignores {
  readonly #cwd: string;
  readonly #git: GitIgnore;
  readonly #isOff: boolean;

  constructor(cwd: string, git: GitIgnore, isOff: boolean) {
    this.#cwd = cwd;
    this.#git = git;
    this.#isOff = isOff;
  }

  /** For an entry of a folder that is known not to be ignored. */
  matches(absolute: string, isFolder: boolean, configs: ConfigSet): boolean {
    if (configs.choosesFilesAlone && !this.#isOff) return configs.isIgnored(absolute, isFolder);
    if (isFolder && SKIPPED_FOLDERS.has(path.basename(absolute))) return true;
    return !this.#isOff && (configs.isIgnored(absolute, isFolder) || this.#git.matches(absolute, isFolder));
  }

  /** For any path: it is ignored if a folder between it and the working folder is. */
  covers(absolute: string, isFolder: boolean, configs: ConfigSet): boolean {
    const isAtOrAboveCwd = /^(?:\.\.(?:\/|$))*$/.test(relativePath(this.#cwd, absolute));
    if (this.#isOff || isAtOrAboveCwd || absolute === path.dirname(absolute)) return false;
    return this.matches(absolute, isFolder, configs) || this.covers(path.dirname(absolute), true, configs);
  }
}
