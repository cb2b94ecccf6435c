import { isWorthParsing, type ProjectHost, ProjectStore } from "@polyglint/core/engine";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { configKeyIn } from "../config/lookup.js";
import { comparePaths } from "../files/folders.js";
import { wouldMatch } from "../files/glob.js";
import { plainText } from "../files/read-text.js";
import { lintFile } from "../run/lint-target.js";
import type { Target } from "../run/targets.js";
import type { Workspace } from "../run/workspace.js";
import { type Changes, changesSince } from "./git.js";

/** The files that differ from a ref, or whose config does, or whose result rests on something that does. */
export async function takeChanged(targets: readonly Target[], ref: string, workspace: Workspace): Promise<Target[]> {
  const changes = changesSince(ref, workspace.cwd);
  if (changes.paths.size === 0) return [];
  const now = workspace.createStore();
  // What a plugin reads by itself cannot be followed, and taking all such files would leave none out.
  const before = new ProjectStore(hostBefore(changes, now.host), { trustsUnknown: true });

  const changedConfigs = new Set(
    [...new Set(targets.map(({ configs }) => configs))].filter((configs) =>
      workspace.configs.inputsOf(configs).files.some((file) => changes.paths.has(file) && !hasSameConfigKey(file)),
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
    const isChanged = changes.paths.has(target.filePath) || changedConfigs.has(target.configs);
    if (isChanged || (await restsOnChange(target))) taken.push(target);
  }
  return taken;
}

function hostBefore({ paths, added, deleted, oldBytes }: Changes, now: ProjectHost): ProjectHost {
  return {
    ...now,
    readFile(filePath) {
      if (!paths.has(filePath)) return now.readFile(filePath);
      const bytes = oldBytes(filePath);
      return bytes && plainText(bytes);
    },
    glob: (patterns, from) =>
      [
        ...now.glob(patterns, from).filter((file) => !added.has(file)),
        ...deleted.filter(wouldMatch(patterns, from)),
      ].sort(comparePaths),
  };
}
