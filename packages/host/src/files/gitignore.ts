import { relativePath } from "@polyglint/core/engine";
import ignore, { type Ignore } from "ignore";
import fs from "node:fs";
import path from "node:path";
import { readTextIfPresent } from "./read-text.js";

interface Layer {
  folder: string;
  patterns: Ignore;
}

/** Answers as git does, from the `.gitignore` files of a repository and its `.git/info/exclude`. */
export class GitIgnore {
  readonly #cwd: string;
  readonly #layers = new Map<string, readonly Layer[]>();

  constructor(cwd: string) {
    this.#cwd = cwd;
  }

  /** Whether a pattern matches the entry itself. A walk asks this on its way down. */
  matches(absolute: string, isFolder: boolean): boolean {
    for (const { folder, patterns } of this.#layersIn(path.dirname(absolute))) {
      const { ignored, unignored } = patterns.test(relativePath(folder, absolute) + (isFolder ? "/" : ""));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** Innermost first. The working folder is never ignored: whoever runs there means it. */
  #layersIn(folder: string): readonly Layer[] {
    let layers = this.#layers.get(folder);
    if (!layers) {
      const inherits = this.#isBelowTop(folder) && !(folder === this.#cwd && this.matches(folder, true));
      const inherited = inherits ? this.#layersIn(path.dirname(folder)) : readLayer(folder, ".git/info/exclude");
      this.#layers.set(folder, (layers = [...readLayer(folder, ".gitignore"), ...inherited]));
    }
    return layers;
  }

  /** The top is a repository's root or, outside any repository, the working folder. */
  #isBelowTop(folder: string): boolean {
    const parent = path.dirname(folder);
    if (parent === folder || isRepositoryRoot(folder)) return false;
    return folder !== this.#cwd || isInRepository(parent);
  }
}

function isRepositoryRoot(folder: string): boolean {
  return fs.existsSync(path.join(folder, ".git"));
}

function isInRepository(folder: string): boolean {
  const parent = path.dirname(folder);
  return isRepositoryRoot(folder) || (parent !== folder && isInRepository(parent));
}

function readLayer(folder: string, name: string): Layer[] {
  const text = readTextIfPresent(path.join(folder, name));
  return text ? [{ folder, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(text) }] : [];
}
