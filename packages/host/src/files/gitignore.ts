import { relativePath } from "@polyglint/core/engine";
import ignore, { type Ignore } from "ignore";
import fs from "node:fs";
import path from "node:path";
import { type GitSettings, readGitSettings, textOf } from "./git-settings.js";
import { readTextIfPresent } from "./read-text.js";

interface Layer {
  folder: string;
  patterns: Ignore;
}

/** What holds for the entries of one folder. */
interface Rules {
  /** The one that wins comes first. */
  layers: readonly Layer[];
  ignoresCase: boolean;
}

const OUTSIDE_REPOSITORY: GitSettings = { excludeFiles: [], ignoresCase: false };

/** Answers as git does for a file that is not tracked: from `.gitignore` files, and the repository's and user's excludes. */
export class GitIgnore {
  readonly #cwd: string;
  readonly #rules = new Map<string, Rules>();

  constructor(cwd: string) {
    this.#cwd = cwd;
  }

  /** Whether a pattern matches the entry itself. A walk asks this on its way down. */
  matches(absolute: string, isFolder: boolean): boolean {
    for (const { folder, patterns } of this.#rulesIn(path.dirname(absolute)).layers) {
      const { ignored, unignored } = patterns.test(relativePath(folder, absolute) + (isFolder ? "/" : ""));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** The working folder is never ignored: whoever runs there means it. */
  #rulesIn(folder: string): Rules {
    let rules = this.#rules.get(folder);
    if (!rules) {
      const inherits = this.#isBelowTop(folder) && !(folder === this.#cwd && this.matches(folder, true));
      const { layers, ignoresCase } = inherits ? this.#inheritedBy(folder) : rulesAtTop(folder);
      const own = layerOf(folder, readTextIfPresent(path.join(folder, ".gitignore")), ignoresCase);
      this.#rules.set(folder, (rules = { layers: [...own, ...layers], ignoresCase }));
    }
    return rules;
  }

  /** A layer that ignores a folder ignores all in it. Where a nearer one takes the folder back, that must end. */
  #inheritedBy(folder: string): Rules {
    const { layers, ignoresCase } = this.#rulesIn(path.dirname(folder));
    const takeBack = (layer: Layer): Layer => {
      const name = `${relativePath(layer.folder, folder)}/`;
      if (!layer.patterns.ignores(name) || this.matches(folder, true)) return layer;
      const patterns = emptyList(ignoresCase)
        .add(layer.patterns)
        .add(`!/${name.replace(/[\\*?[]/g, "\\$&")}`);
      return { ...layer, patterns };
    };
    return { layers: layers.map(takeBack), ignoresCase };
  }

  /** The top is a repository's root or, outside any repository, the working folder. */
  #isBelowTop(folder: string): boolean {
    const parent = path.dirname(folder);
    if (parent === folder || isRepositoryRoot(folder)) return false;
    return folder !== this.#cwd || isInRepository(parent);
  }
}

function rulesAtTop(folder: string): Rules {
  const { excludeFiles, ignoresCase } = isRepositoryRoot(folder) ? readGitSettings(folder) : OUTSIDE_REPOSITORY;
  return { layers: excludeFiles.flatMap((file) => layerOf(folder, textOf(file), ignoresCase)), ignoresCase };
}

function isRepositoryRoot(folder: string): boolean {
  return fs.existsSync(path.join(folder, ".git"));
}

function isInRepository(folder: string): boolean {
  const parent = path.dirname(folder);
  return isRepositoryRoot(folder) || (parent !== folder && isInRepository(parent));
}

function layerOf(folder: string, text: string | undefined, ignoresCase: boolean): Layer[] {
  return text ? [{ folder, patterns: emptyList(ignoresCase).add(text) }] : [];
}

function emptyList(ignorecase: boolean): Ignore {
  return ignore({ ignorecase, allowRelativePaths: true });
}
