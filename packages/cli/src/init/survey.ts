import type { Survey } from "@polyglint/core";
import { escapeGlob, relativePath } from "@polyglint/core/engine";
import { expandGlobs, GitIgnore, readTextIfPresent } from "@polyglint/host";
import path from "node:path";
import { builtFolders } from "./build-output.js";
import { globsFor } from "./globs.js";

/** The survey of a folder on disk. */
export class FolderSurvey implements Survey {
  /** Output of builds that git does not ignore. */
  readonly builtFolders: string[];
  readonly files: string[];
  readonly filesWithIgnored: string[];
  readonly #root: string;
  readonly #packages: ReadonlySet<string>;

  constructor(root: string) {
    const git = new GitIgnore(root);
    const all = expandGlobs(["**"], root, git).map((file) => relativePath(root, file));
    this.#root = root;
    this.builtFolders = builtFolders(all, (file) => this.read(file));
    this.filesWithIgnored = all.filter((file) => !this.builtFolders.some((folder) => file.startsWith(`${folder}/`)));
    this.files = this.filesWithIgnored.filter((file) => !git.matches(path.join(root, file), false));
    this.#packages = new Set(this.named(/(?:^|\/)package\.json$/).map((file) => path.posix.dirname(file)));
  }

  named(pattern: RegExp): string[] {
    return this.files.filter((file) => pattern.test(file));
  }

  read(file: string): string {
    try {
      return readTextIfPresent(path.join(this.#root, file)) ?? "";
    } catch {
      return "";
    }
  }

  packageOf(file: string): string {
    const folder = path.posix.dirname(file);
    return folder === "." || this.#packages.has(folder) ? folder : this.packageOf(folder);
  }

  manifests(): Record<string, unknown>[] {
    return [...this.#packages].flatMap((folder) => {
      try {
        return [{ ...(JSON.parse(this.read(`${folder}/package.json`)) as object) }];
      } catch {
        return [];
      }
    });
  }

  globsFor(files: readonly string[]): string[] {
    return globsFor(files, this);
  }

  literal(file: string): string {
    return escapeGlob(file);
  }
}
