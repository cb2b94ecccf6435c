/** A nested config with a mistake costs the files that it governs, and the run goes on. */
import { relativePath } from "@polyglint/core/engine";
import path from "node:path";
import { isUsersMistake } from "../errors/usage-error.js";
import { comparePaths } from "../files/folders.js";
import type { VitalConfigs } from "./options.js";
import { type ConfigMistake, crashOutcome, type Outcome, resultWith } from "./outcome.js";
import type { Workspace } from "./workspace.js";

/** The config of the working folder, and the one that governs all the folders at which a run starts. */
export function vitalConfigsOf(startFolders: readonly string[], { configs, cwd }: Workspace): string[] {
  const atStart = new Set(startFolders.map((folder) => configs.fileFor(folder)));
  return [configs.fileFor(cwd), ...(atStart.size === 1 ? atStart : [])].filter((file) => file !== undefined);
}

/** The config file of a folder, if the run can go on without it. */
export function dispensableConfig(folder: string, vital: VitalConfigs, { configs }: Workspace): string | undefined {
  const file = configs.fileFor(folder);
  return file === undefined || !vital || vital.includes(file) ? undefined : file;
}

/** Some mistakes, such as a rule's wrong options, show only when a file is linted. Rethrows any that ends the run. */
export function mistakeOutcome(error: unknown, filePath: string, vital: VitalConfigs, workspace: Workspace): Outcome {
  const file = dispensableConfig(path.dirname(filePath), vital, workspace);
  if (file === undefined || !isUsersMistake(error)) throw error;
  const result = resultWith(filePath, workspace.distribution.primary, []);
  return { result, notices: [], mistake: { file, cause: error.message } };
}

/**
 * Drops the outcomes of all files whose config is broken, also of those that the mistake did not touch, and gives one
 * failure for each such config. `known` are the mistakes that were found before linting.
 */
export function withoutBrokenConfigs(
  outcomes: Outcome[],
  known: readonly ConfigMistake[],
  workspace: Workspace,
): { outcomes: Outcome[]; brokenConfigs: Outcome[] } {
  const firsts = new Map<string | undefined, ConfigMistake>();
  for (const mistake of [...known, ...outcomes.map(({ mistake }) => mistake)]) {
    if (mistake && !firsts.has(mistake.file)) firsts.set(mistake.file, mistake);
  }
  if (firsts.size === 0) return { outcomes, brokenConfigs: [] };
  return {
    outcomes: outcomes.filter(({ result }) => !firsts.has(workspace.configs.fileFor(path.dirname(result.filePath)))),
    brokenConfigs: [...firsts.values()]
      .sort((a, b) => comparePaths(a.file, b.file))
      .map((mistake) => crashOutcome(mistake.file, workspace.distribution.primary, describe(mistake, workspace.cwd))),
  };
}

const MISSING_PACKAGE = /Cannot find (?:package|module) '(?![./]|\w:)/;

function describe({ file, cause }: ConfigMistake, cwd: string): string {
  const folder = `${relativePath(cwd, path.dirname(file))}/`;
  const sentence = cause.replace(/\nRequire stack:.*/s, "").replace(/[.?!]?\s*$/, (end) => end.trim() || ".");
  const remedy = MISSING_PACKAGE.test(cause) ? "Install its dependencies" : `Correct ${relativePath(cwd, file)}`;
  // An ignore pattern does not reach outside the working folder.
  const pattern = folder.replace(/^[!#]|[*?[\]{}()]/g, "\\$&");
  const bypass = folder.startsWith("../") ? "" : `, or leave the folder out with --ignore-pattern "${pattern}**"`;
  return `${sentence} The folder ${folder} was not linted. ${remedy}${bypass}.`;
}
