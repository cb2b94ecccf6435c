import { absolutePath, type ConfigSet } from "@polyglint/core/engine";
import path from "node:path";
import { UsageError } from "../errors/usage-error.js";
import { comparePaths, isFileEntry, kindOf, listFolder } from "../files/folders.js";
import { type Glob, parseGlob } from "../files/parse-glob.js";
import { reasonOf } from "../files/read-text.js";
import { crashOutcome, type Outcome } from "./outcome.js";
import type { Target } from "./targets.js";
import type { Workspace } from "./workspace.js";

export interface Search {
  /** In path order. */
  targets: Target[];
  notices: string[];
  /** A failure for each folder that could not be read, since it may hold files to lint. */
  unreadable: Outcome[];
}

/** The outcomes of a search's targets with its failures, in path order. */
export function withUnreadable(outcomes: Outcome[], { unreadable }: Search): Outcome[] {
  if (unreadable.length === 0) return outcomes;
  return [...outcomes, ...unreadable].sort((a, b) => comparePaths(a.result.filePath, b.result.filePath));
}

/** Turns paths and globs into the files to lint. One that leads to no file of any language is a mistake. */
export async function findTargets(patterns: readonly string[], workspace: Workspace): Promise<Search> {
  const { cwd, configs, languages, ignores } = workspace;
  const targets = new Map<string, Target>();
  const notices: string[] = [];
  const unreadable = new Map<string, Outcome>();
  const { allowsUnmatched, isSilentOnSkipped } = workspace.options;

  function skip(notice: string): void {
    if (!isSilentOnSkipped) notices.push(notice);
  }

  function unmatched(problem: string): void {
    if (!allowsUnmatched) throw new UsageError(problem);
  }

  async function addFile(filePath: string, name: string): Promise<void> {
    const set = await configs.forFolder(path.dirname(filePath));
    if (ignores.covers(filePath, false, set)) return skip(`${name} is ignored. Add --no-ignore to lint it.`);
    const target = languages.named(filePath, set);
    if (target) targets.set(filePath, target);
    else skip(`${name} was skipped, as no language takes it. Name one with --lang or in the config.`);
  }

  /** Returns whether it saw a file that has a language. */
  async function addFolder(folder: string, glob: Glob, depth: number): Promise<boolean> {
    const set = await configs.forFolder(folder);
    const { entries, error } = listFolder(folder);
    if (error)
      unreadable.set(
        folder,
        crashOutcome(folder, set.registry.primary, `The folder could not be read: ${reasonOf(error)}.`),
      );
    let sawFile = error !== undefined;
    for (const entry of entries) {
      const absolute = path.join(folder, entry.name);
      if (entry.isDirectory()) {
        const isEntered = depth > 0 && !ignores.matches(absolute, true, set);
        if (isEntered && (await addFolder(absolute, glob, depth - 1))) sawFile = true;
      } else if (glob.matches(absolute) && isFileEntry(entry, absolute) && (await addFound(absolute, set))) {
        sawFile = true;
      }
    }
    return sawFile;
  }

  async function addFound(filePath: string, set: ConfigSet): Promise<boolean> {
    const target = await languages.found(filePath, set);
    if (!target || ignores.matches(filePath, false, set)) return false;
    if (target.isWanted) targets.set(filePath, target);
    return true;
  }

  async function addPattern(pattern: string): Promise<void> {
    const absolute = absolutePath(cwd, pattern);
    const kind = kindOf(absolute);
    if (kind === "file" || kind === "other") return addFile(absolute, pattern);

    const glob = kind === "folder" ? { base: absolute, depth: Infinity, matches: () => true } : parseGlob(pattern, cwd);
    if (!glob) return unmatched(`There is no file or folder "${pattern}".`);
    if (ignores.covers(glob.base, true, await configs.forFolder(glob.base))) {
      if (patterns.length > 1) return skip(`${pattern} is ignored. Add --no-ignore to lint it.`);
      return unmatched(`All of "${pattern}" is ignored. Add --no-ignore to lint it.`);
    }
    const sawFile = kindOf(glob.base) === "folder" && (await addFolder(glob.base, glob, glob.depth));
    if (!sawFile) unmatched(`"${pattern}" has no files to lint: none is in a known language and not ignored.`);
  }

  for (const pattern of patterns) await addPattern(pattern);
  await workspace.checkLanguages();
  return {
    targets: [...targets.values()].sort((a, b) => comparePaths(a.filePath, b.filePath)),
    notices,
    unreadable: [...unreadable.values()],
  };
}
