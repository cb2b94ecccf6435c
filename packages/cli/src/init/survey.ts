import { relativePath } from "@polyglint/core/engine";
import path from "node:path";
import { GitIgnore } from "../files/gitignore.js";
import { expandGlobs } from "../files/glob.js";
import { readTextIfPresent } from "../files/read-text.js";
import { builtFolders } from "./build-output.js";

export const CODE = /\.(?:[cm]?[jt]s|[jt]sx)$/;

/** The files of a repository, as paths from its top with forward slashes. */
export class Survey {
  /** Output of builds that git does not ignore. */
  readonly builtFolders: string[];
  /** What a run would lint. */
  readonly files: string[];
  /** Also has single files that git ignores, as a generated schema may be one. */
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

  /** A file that cannot be read tells nothing. */
  read(file: string): string {
    try {
      return readTextIfPresent(path.join(this.#root, file)) ?? "";
    } catch {
      return "";
    }
  }

  /** The nearest folder with a package.json, or ".". */
  packageOf(file: string): string {
    const folder = path.posix.dirname(file);
    return folder === "." || this.#packages.has(folder) ? folder : this.packageOf(folder);
  }

  /** Each package.json that parses. */
  manifests(): Record<string, unknown>[] {
    return [...this.#packages].flatMap((folder) => {
      try {
        return [{ ...(JSON.parse(this.read(`${folder}/package.json`)) as object) }];
      } catch {
        return [];
      }
    });
  }
}
