import type { Survey } from "@polyglint/core";
import { escapeGlob, isBuiltFolder, relativePath, suspectFoldersOf } from "@polyglint/core/engine";
import { expandGlobs, GitIgnore, readTextIfPresent } from "@polyglint/host";
import path from "node:path";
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
    this.builtFolders = this.#findBuiltFolders(all);
    this.filesWithIgnored = all.filter((file) => !this.builtFolders.some((folder) => file.startsWith(`${folder}/`)));
    this.files = this.filesWithIgnored.filter((file) => !git.matches(path.join(root, file), false));
    this.#packages = new Set(this.named(/(?:^|\/)package\.json$/).map((file) => path.posix.dirname(file)));
  }

  #findBuiltFolders(files: readonly string[]): string[] {
    const present = new Set(files);
    const tree = {
      read: (file: string) => (present.has(file) ? this.read(file) : undefined),
      filesBelow: (folder: string) => files.filter((file) => file.startsWith(`${folder}/`)),
    };
    const built = [...new Set(files.flatMap(suspectFoldersOf))].filter((folder) => isBuiltFolder(folder, tree));
    return built.filter((folder) => !built.some((outer) => folder.startsWith(`${outer}/`)));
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
