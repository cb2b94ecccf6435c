import { isWithin } from "@polyglint/core/engine";
import fs from "node:fs";
import path from "node:path";
import { messageOf } from "../errors/error-message.js";
import { kindOf, listFolder, SKIPPED_FOLDERS } from "../files/folders.js";
import { GitIgnore } from "../files/gitignore.js";
import type { Interest } from "./protocol.js";

/** What is wanted of one folder, which need not exist. */
interface Watch {
  names: Set<string>;
  /** Set if all entries are wanted: how many folders further down that goes. */
  depth?: number;
  git?: GitIgnore | undefined;
  handle?: fs.FSWatcher | undefined;
}

export interface WatcherListener {
  onChange(absolute: string): void;
  onTrouble(message: string): void;
}

/**
 * Watches folders, never single files: that takes one handle for many files, and sees a file that is saved by renaming.
 * Each folder is watched from its parent in turn, so it may be removed and made anew.
 */
export class Watcher {
  readonly #watches = new Map<string, Watch>();
  readonly #listener: WatcherListener;
  readonly #entersIgnored: boolean;

  constructor(listener: WatcherListener, entersIgnored: boolean) {
    this.#listener = listener;
    this.#entersIgnored = entersIgnored;
  }

  add(interest: Interest): void {
    if ("file" in interest) return this.#addName(interest.file);
    const { folder, depth } = interest;
    this.#addTree(folder, depth, this.#entersIgnored ? undefined : new GitIgnore(folder));
  }

  #addName(absolute: string): void {
    const folder = path.dirname(absolute);
    if (folder !== absolute) this.#watchOf(folder).names.add(path.basename(absolute));
  }

  #addTree(folder: string, depth: number, git: GitIgnore | undefined): void {
    const watch = Object.assign(this.#watchOf(folder), { git });
    watch.depth = Math.max(depth, watch.depth ?? 0);
    if (depth === 0) return;
    for (const entry of listFolder(folder).entries) {
      if (entry.isDirectory()) this.#enter(path.join(folder, entry.name), watch);
    }
  }

  #enter(folder: string, { depth, git }: Watch): void {
    if (!depth || SKIPPED_FOLDERS.has(path.basename(folder))) return;
    try {
      if (!git?.matches(folder, true)) this.#addTree(folder, depth - 1, git);
    } catch (error) {
      this.#listener.onTrouble(messageOf(error));
    }
  }

  #watchOf(folder: string): Watch {
    let watch = this.#watches.get(folder);
    if (!watch) {
      this.#watches.set(folder, (watch = { names: new Set() }));
      this.#addName(folder);
      this.#open(folder, watch);
    }
    return watch;
  }

  #open(folder: string, watch: Watch): void {
    watch.handle?.close();
    watch.handle = undefined;
    try {
      // The error is that the folder is gone, which its parent tells.
      watch.handle = fs.watch(folder, (event, name) => this.#hear(folder, watch, event, name)).on("error", () => {});
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      if (["ENOENT", "ENOTDIR", "EACCES", "EPERM"].includes(code)) return;
      this.#listener.onTrouble(`Some folders cannot be watched (${code}), so changes in them will be missed.`);
    }
  }

  #hear(folder: string, watch: Watch, event: string, name: string | null): void {
    if (name === null) return this.#listener.onChange(folder);
    if (watch.depth === undefined && !watch.names.has(name)) return;
    const absolute = path.join(folder, name);
    const isFolder = kindOf(absolute) === "folder";
    if (isFolder && event !== "rename") return;
    if (this.#watches.has(absolute)) this.#reopen(absolute);
    if (isFolder) this.#enter(absolute, watch);
    this.#listener.onChange(absolute);
  }

  /** A handle stays with the folder that was removed or moved, not with its path. */
  #reopen(top: string): void {
    const below = [...this.#watches].filter(([folder]) => isWithin(top, folder));
    for (const [folder, watch] of below) this.#open(folder, watch);
    for (const [folder, { depth, git }] of below) if (depth) this.#addTree(folder, depth, git);
  }
}
