import { isWorthParsing, type ProjectHost, ProjectStore, whenLoaded } from "@polyglint/core/engine";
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

/** The languages whose results rest on other files. Following all would cost as much as linting all. */
const FOLLOWED: ReadonlySet<string> = new Set(["graphql"]);

/** The files that differ from a ref, or whose config does, or whose GraphQL rests on something that does. */
export async function takeChanged(targets: readonly Target[], ref: string, workspace: Workspace): Promise<Target[]> {
  const changes = changesSince(ref, workspace.cwd);
  if (changes.paths.size === 0) return [];
  const now = workspace.createStore();
  const before = new ProjectStore(hostBefore(changes, now.host));

  const changedConfigs = new Set(
    [...new Set(targets.map(({ configs }) => configs))].filter((configs) =>
      workspace.configs.ingredientsOf(configs).files.some((file) => changes.paths.has(file) && !hasSameConfigKey(file)),
    ),
  );

  /** A package.json changes for many reasons that are not its config. */
  function hasSameConfigKey(file: string): boolean {
    if (path.basename(file) !== "package.json") return false;
    return isDeepStrictEqual(configKeyIn(before.host.readFile(file)), configKeyIn(now.host.readFile(file)));
  }

  async function restsOnChange(target: Target): Promise<boolean> {
    const { filePath, language, configs } = target;
    const selection = new Set([...FOLLOWED].filter((name) => target.selection?.has(name) ?? true));
    if (!isWorthParsing({ language, config: configs.configFor(filePath), selection })) return false;
    const { dependencies = [] } = await lintFile({ ...target, selection }, now, {});
    return whenLoaded(() => ![...dependencies].every((dependency) => before.holds(dependency)));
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
