import { absolutePath, type ConfigSet } from "@polyglint/core/engine";
import path from "node:path";
import { messageOf } from "../errors/error-message.js";
import { isUsersMistake, UsageError } from "../errors/usage-error.js";
import { comparePaths, isFileEntry, kindOf, listFolder } from "../files/folders.js";
import { type Glob, parseGlob } from "../files/parse-glob.js";
import { reasonOf } from "../files/read-text.js";
import { dispensableConfig, vitalConfigsOf, withoutBrokenConfigs } from "./broken-configs.js";
import type { VitalConfigs } from "./options.js";
import { type ConfigMistake, crashOutcome, type Outcome } from "./outcome.js";
import type { Target } from "./targets.js";
import type { Workspace } from "./workspace.js";

export interface Search {
  /** In path order. */
  targets: Target[];
  notices: string[];
  /** A failure for each folder that could not be read, since it may hold files to lint. */
  unreadable: Outcome[];
  /** With `listsUnchecked`: the files that are neither targets nor ignored. */
  unchecked: string[];
  /** With `survivesNestedConfigs`: one for each config that could not be used. No target has such a config. */
  mistakes: ConfigMistake[];
  vitalConfigs: VitalConfigs;
}

export interface SearchOptions {
  /** Go on after a mistake in a config that governs only a part of the run. */
  survivesNestedConfigs?: boolean | undefined;
  listsUnchecked?: boolean | undefined;
}

/** What a path or a glob stands for: one file, a walk, or nothing. */
type Start = { file: string } | { glob: Glob } | undefined;

/** The outcomes of a search's targets with its failures, in path order. */
export function withUnreadable(outcomes: Outcome[], { unreadable }: Search): Outcome[] {
  if (unreadable.length === 0) return outcomes;
  return [...outcomes, ...unreadable].sort((a, b) => comparePaths(a.result.filePath, b.result.filePath));
}

/** What a run has to report. */
export interface Run {
  /** In path order. */
  outcomes: Outcome[];
  /** A failure for each nested config that has a mistake, at the path of its file. */
  brokenConfigs: Outcome[];
  unchecked: string[];
}

/** Joins a search with the outcomes of its targets. */
export function runOf(linted: Outcome[], search: Search, workspace: Workspace): Run {
  const { outcomes, brokenConfigs } = withoutBrokenConfigs(linted, search.mistakes, workspace);
  return { outcomes: withUnreadable(outcomes, search), brokenConfigs, unchecked: search.unchecked };
}

/** Turns paths and globs into the files to lint. One that leads to no file of any language is a mistake. */
export async function findTargets(
  patterns: readonly string[],
  workspace: Workspace,
  { survivesNestedConfigs, listsUnchecked }: SearchOptions = {},
): Promise<Search> {
  const { cwd, configs, languages, ignores } = workspace;
  const targets = new Map<string, Target>();
  const notices: string[] = [];
  const unreadable = new Map<string, Outcome>();
  const unchecked = new Set<string>();
  const mistakes = new Map<string | undefined, ConfigMistake>();
  const { allowsUnmatched, isSilentOnSkipped } = workspace.options;
  const starts = patterns.map((pattern) => startOf(pattern, cwd));
  const vitalConfigs = survivesNestedConfigs
    ? vitalConfigsOf(
        starts.flatMap((start) => (start ? folderOf(start) : [])),
        workspace,
      )
    : undefined;

  function skip(notice: string): void {
    if (!isSilentOnSkipped) notices.push(notice);
  }

  function unmatched(problem: string): void {
    if (!allowsUnmatched) throw new UsageError(problem);
  }

  /** Notes a mistake in the config of a folder, or throws it if it ends the run. */
  function giveUp(folder: string, error: unknown): undefined {
    const file = dispensableConfig(folder, vitalConfigs, workspace);
    if (file === undefined) throw error;
    if (!mistakes.has(file)) mistakes.set(file, { file, cause: messageOf(error) });
  }

  /** For a path that the user named. If its config is broken, the working folder's may still say that it is ignored. */
  async function configsOfNamed(absolute: string, isFolder: boolean): Promise<ConfigSet | undefined> {
    const folder = isFolder ? absolute : path.dirname(absolute);
    return configs.forFolder(folder).catch(async (error: unknown) => {
      const outer =
        dispensableConfig(folder, vitalConfigs, workspace) && (await configs.forFolder(cwd).catch(() => undefined));
      return outer && ignores.covers(absolute, isFolder, outer) ? outer : giveUp(folder, error);
    });
  }

  async function addFile(filePath: string, name: string): Promise<void> {
    const set = await configsOfNamed(filePath, false);
    if (!set) return;
    if (ignores.covers(filePath, false, set)) return skip(`${name} is ignored. Add --no-ignore to lint it.`);
    try {
      const target = languages.named(filePath, set);
      if (target) targets.set(filePath, target);
      else skip(`${name} was skipped, as no language takes it. Name one with --lang or in the config.`);
    } catch (error) {
      if (!isUsersMistake(error)) throw error;
      giveUp(path.dirname(filePath), error);
    }
  }

  /** Returns whether it saw a file that has a language. */
  async function addFolder(folder: string, glob: Glob, depth: number): Promise<boolean> {
    const set = await configs.forFolder(folder).catch((error: unknown) => giveUp(folder, error));
    // The folders below are left out even if they have configs of their own, since the broken one may ignore them.
    if (!set) return true;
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
    try {
      const target = await languages.found(filePath, set);
      if ((!target && !listsUnchecked) || ignores.matches(filePath, false, set)) return false;
      if (target?.isWanted) targets.set(filePath, target);
      else if (listsUnchecked) unchecked.add(filePath);
      return target !== undefined;
    } catch (error) {
      if (!isUsersMistake(error)) throw error;
      giveUp(path.dirname(filePath), error);
      return true;
    }
  }

  async function addPattern(pattern: string, start: Start): Promise<void> {
    if (!start) return unmatched(`There is no file or folder "${pattern}".`);
    if ("file" in start) return addFile(start.file, pattern);

    const { glob } = start;
    const set = await configsOfNamed(glob.base, true);
    if (!set) return;
    if (ignores.covers(glob.base, true, set)) {
      if (patterns.length > 1) return skip(`${pattern} is ignored. Add --no-ignore to lint it.`);
      return unmatched(`All of "${pattern}" is ignored. Add --no-ignore to lint it.`);
    }
    const sawFile = kindOf(glob.base) === "folder" && (await addFolder(glob.base, glob, glob.depth));
    if (!sawFile) unmatched(`"${pattern}" has no files to lint: none is in a known language and not ignored.`);
  }

  for (const [index, pattern] of patterns.entries()) await addPattern(pattern, starts[index]);
  await workspace.checkLanguages();
  const isUsable = (filePath: string): boolean =>
    mistakes.size === 0 || !mistakes.has(configs.fileFor(path.dirname(filePath)));
  return {
    targets: [...targets.values()]
      .filter(({ filePath }) => isUsable(filePath))
      .sort((a, b) => comparePaths(a.filePath, b.filePath)),
    notices,
    unreadable: [...unreadable.values()],
    unchecked: [...unchecked].filter((filePath) => !targets.has(filePath)),
    mistakes: [...mistakes.values()],
    vitalConfigs,
  };
}

function startOf(pattern: string, cwd: string): Start {
  const absolute = absolutePath(cwd, pattern);
  const kind = kindOf(absolute);
  if (kind === "file" || kind === "other") return { file: absolute };
  const glob = kind === "folder" ? { base: absolute, depth: Infinity, matches: () => true } : parseGlob(pattern, cwd);
  return glob && { glob };
}

function folderOf(start: NonNullable<Start>): string {
  return "file" in start ? path.dirname(start.file) : start.glob.base;
}
