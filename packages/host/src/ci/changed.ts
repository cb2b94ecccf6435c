import type { Entry } from "@polyglint/core";
import { absolutePath, isWorthParsing, type ProjectHost, ProjectStore } from "@polyglint/core/engine";
import fs from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { configKeyIn } from "../config/lookup.js";
import type { ConfigInputs } from "../config/resolver.js";
import { isUsersMistake } from "../errors/usage-error.js";
import { ancestorsOf, comparePaths } from "../files/folders.js";
import { wouldMatch } from "../files/glob.js";
import { plainText } from "../files/read-text.js";
import { lintFile } from "../run/lint-target.js";
import type { Target } from "../run/targets.js";
import type { Workspace } from "../run/workspace.js";
import { type Change, changesSince } from "./git.js";

/** The files that differ from a ref, or whose config does, or whose result rests on something that does. */
export async function takeChanged(targets: readonly Target[], ref: string, workspace: Workspace): Promise<Target[]> {
  const changes = changesSince(ref, workspace.cwd);
  if (changes.size === 0) return [];
  const changeOf = changeFinder(changes);
  const now = workspace.createStore();
  // What a plugin reads by itself cannot be followed, and taking all such files would leave none out.
  const before = new ProjectStore(hostBefore(changes, changeOf, now.host), { trustsUnknown: true });

  const changedConfigs = new Set(
    [...new Set(targets.map(({ configs }) => configs))].filter((configs) =>
      filesOf(workspace.configs.inputsOf(configs)).some((file) => changeOf(file) && !hasSameConfigKey(file)),
    ),
  );

  /** A package.json changes for many reasons that are not its config. */
  function hasSameConfigKey(file: string): boolean {
    if (path.basename(file) !== "package.json") return false;
    return isDeepStrictEqual(configKeyIn(before.host.readFile(file)), configKeyIn(now.host.readFile(file)));
  }

  /** Only linting a file shows what its result reads, so this is done in just the languages that may read. */
  async function restsOnChange(target: Target): Promise<boolean> {
    const { filePath, language, configs } = target;
    const config = configs.configFor(filePath);
    const selection = new Set(config.languagesThatRead.filter((name) => target.selection?.has(name) ?? true));
    if (!isWorthParsing({ language, config, selection })) return false;
    const { dependencies = [] } = await lintFile({ ...target, selection }, now, {});
    return [...dependencies].some((dependency) => !before.holds(dependency));
  }

  const taken: Target[] = [];
  for (const target of targets) {
    const isChanged = changeOf(target.filePath) || changedConfigs.has(target.configs);
    if (isChanged || (await restsOnChange(target).catch(takeOnMistake))) taken.push(target);
  }
  return taken;
}

/** The file is taken, so that the run meets the mistake in its config again, and reports it. */
function takeOnMistake(error: unknown): true {
  if (!isUsersMistake(error)) throw error;
  return true;
}

/** The config's files, and those that its code read. */
function filesOf({ files, observed }: ConfigInputs): string[] {
  return [...files, ...observed.filter(({ aspect }) => aspect === "bytes").map(({ subject }) => subject)];
}

type ChangeFinder = (filePath: string) => Change | undefined;

/** Git knows a file by its real folder. A link to a file has changed if either of the two has. */
function changeFinder(changes: ReadonlyMap<string, Change>): ChangeFinder {
  return (filePath) =>
    changes.get(realPathOf(filePath)) ??
    changes.get(path.join(realPathOf(path.dirname(filePath)), path.basename(filePath)));
}

/** With all links resolved, as far as the path exists. */
function realPathOf(absolute: string): string {
  try {
    return absolutePath(".", fs.realpathSync.native(absolute));
  } catch {
    const folder = path.dirname(absolute);
    return folder === absolute ? absolute : path.join(realPathOf(folder), path.basename(absolute));
  }
}

function hostBefore(changes: ReadonlyMap<string, Change>, changeOf: ChangeFinder, now: ProjectHost): ProjectHost {
  const deleted = [...changes].filter(([, { kind }]) => kind === "deleted").map(([file]) => file);
  const [withDeleted, withChanges] = [ancestorsOf(deleted), ancestorsOf(changes.keys())];

  function entryAt(absolute: string): Entry | undefined {
    const real = path.join(realPathOf(path.dirname(absolute)), path.basename(absolute));
    if (withDeleted.has(real)) return { kind: "folder", path: absolute };
    const kind = changes.get(real)?.kind;
    if (kind === "deleted") return { kind: "file", path: absolute };
    // Git has no empty folders, so one that holds only added files is new.
    const isNew = kind === "added" || (withChanges.has(real) && list(absolute).length === 0);
    return isNew ? undefined : now.entryAt(absolute);
  }

  function list(folder: string): string[] {
    const real = realPathOf(folder);
    if (!withChanges.has(real)) return now.list(folder);
    const gone = [...deleted, ...withDeleted].filter((each) => each !== real && path.dirname(each) === real);
    const kept = now.list(folder).filter((name) => entryAt(path.join(folder, name)));
    return [...new Set([...kept, ...gone.map((each) => path.basename(each))])].sort();
  }

  return {
    ...now,
    entryAt,
    list,
    readFile(filePath) {
      const change = changeOf(filePath);
      if (!change) return now.readFile(filePath);
      const bytes = change.oldBytes();
      return bytes && plainText(bytes);
    },
    glob(patterns, from) {
      const realFrom = realPathOf(from);
      const gone = deleted
        .map((file) => path.join(from, path.relative(realFrom, file)))
        .filter(wouldMatch(patterns, from));
      return [...now.glob(patterns, from).filter((file) => changeOf(file)?.kind !== "added"), ...gone].sort(
        comparePaths,
      );
    },
  };
}
