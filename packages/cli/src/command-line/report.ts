import type { LintResult, RuleMeta } from "@polyglint/core";
import type { Registry } from "@polyglint/core/engine";
import {
  comparePaths,
  isUsersMistake,
  keepMessages,
  messageOf,
  type Run,
  UsageError,
  type Workspace,
} from "@polyglint/host";
import fs from "node:fs";
import path from "node:path";
import type { FormatContext, Formatter } from "../formats/formatter.js";
import { plural } from "../formats/terminal.js";
import { settleStats } from "../formats/timing.js";
import { allowExit, EXIT } from "./exit.js";
import type { Flags } from "./flags.js";
import { tell } from "./stderr.js";

export interface Findings extends Partial<Omit<Run, "outcomes">> {
  results: LintResult[];
  /** Whether the results are what this process has spent its time on. */
  isTimed?: boolean;
}

/** People read these formats beside stderr. */
const CONSOLE_FORMATS = ["stylish", "codeframe"];
/** These need nothing of rules and languages, so a run from the cache loads no config for them. */
const PLAIN_FORMATS = ["stylish", "json", "github", "junit", "checkstyle"];

export function wantsSummary({ summary }: Flags): boolean {
  return summary ?? process.stderr.isTTY === true;
}

/** Prints the results, and gives the exit code that they call for. */
export async function report(
  { results: all, brokenConfigs = [], unchecked = [], isTimed }: Findings,
  format: Formatter,
  flags: Flags,
  workspace: Workspace,
): Promise<number> {
  const { maxWarnings = Infinity, outputFile } = flags;
  const foundWarnings = all.reduce((sum, { warningCount }) => sum + warningCount, 0);
  settleStats(all, flags.stats === true);
  const results = flags.quiet ? all.map(withoutWarnings) : all;
  // A report that is read without stderr, as when shards are merged, must not look complete.
  const failures = brokenConfigs.map(({ result }) => result);
  const isBesideStderr = outputFile === undefined && CONSOLE_FORMATS.includes(flags.format);
  const reported =
    failures.length === 0 || isBesideStderr
      ? results
      : [...results, ...failures].sort((a, b) => comparePaths(a.filePath, b.filePath));
  const stream = flags.diff ? process.stderr : process.stdout;
  const columns = outputFile === undefined ? columnsOf(stream) : undefined;
  const described = PLAIN_FORMATS.includes(flags.format) ? [] : results;

  const output = await formatWithinLimit(format, reported, {
    cwd: workspace.cwd,
    rulesMeta: await rulesMetaOf(described, workspace),
    lineBreaks: await lineBreaksOf(described, workspace),
    color: flags.color ?? (outputFile === undefined && terminalHasColor()),
    ...(columns && { columns }),
    ...(foundWarnings > maxWarnings && { maxWarningsExceeded: { maxWarnings, foundWarnings } }),
  });
  const text = output === "" || output.endsWith("\n") ? output : `${output}\n`;
  if (outputFile === undefined) stream.write(text);
  else writeReport(path.resolve(workspace.cwd, outputFile), text);

  if (wantsSummary(flags)) {
    const facts = { results, unchecked, milliseconds: isTimed ? performance.now() : undefined };
    const summary = await (await import("./summary.js")).summaryOf(facts, columnsOf(process.stderr));
    process.stderr.write(text && columns ? `\n${summary}` : summary);
  }
  for (const { message } of failures.flatMap(({ messages }) => messages)) tell(message);
  if (foundWarnings > maxWarnings) tell(`${plural(foundWarnings, "warning")}, but --max-warnings is ${maxWarnings}.`);
  if (failures.length > 0 || results.some(({ messages }) => messages.some(({ crashed }) => crashed)))
    return EXIT.failure;
  return foundWarnings > maxWarnings || results.some(({ errorCount }) => errorCount > 0) ? EXIT.problems : EXIT.clean;
}

async function formatWithinLimit(format: Formatter, ...args: Parameters<Formatter>): Promise<string> {
  allowExit();
  try {
    return await format(...args);
  } catch (error) {
    if (!(error instanceof RangeError && error.message === "Invalid string length")) throw error;
    const advice = "Ignore generated files, or split the run with --shard.";
    throw new UsageError(`The report is over the limit of 512 MB. ${advice}`, { cause: error });
  }
}

function withoutWarnings(result: LintResult): LintResult {
  return keepMessages(
    result,
    result.messages.filter(({ severity }) => severity === 2),
  );
}

async function rulesMetaOf(results: readonly LintResult[], workspace: Workspace): Promise<Record<string, RuleMeta>> {
  const metas = new Map<string, RuleMeta | undefined>();
  for (const { filePath, messages } of results) {
    for (const { ruleId } of messages) {
      if (ruleId === null || metas.has(ruleId)) continue;
      const registry = await registryAt(filePath, workspace);
      metas.set(ruleId, (await registry?.rule(ruleId)?.code.load())?.meta);
    }
  }
  return Object.fromEntries([...metas].filter((entry): entry is [string, RuleMeta] => entry[1] !== undefined));
}

async function lineBreaksOf(
  results: readonly LintResult[],
  workspace: Workspace,
): Promise<FormatContext["lineBreaks"]> {
  const lineBreaks: FormatContext["lineBreaks"] = new Map();
  for (const { filePath, language, messages } of results) {
    if (messages.length === 0 || lineBreaks.has(language)) continue;
    lineBreaks.set(language, (await registryAt(filePath, workspace))?.language(language)?.manifest.lineBreak);
  }
  return lineBreaks;
}

/** A merged report may have results in a folder whose config is broken. Those do without it. */
async function registryAt(filePath: string, { configs, cwd }: Workspace): Promise<Registry | undefined> {
  const folder = path.dirname(path.resolve(cwd, filePath));
  try {
    return (await configs.forFolder(folder)).registry;
  } catch (error) {
    if (!isUsersMistake(error) || configs.fileFor(folder) === configs.fileFor(cwd)) throw error;
    return undefined;
  }
}

/** A terminal that does not know its size has 0 columns. */
function columnsOf({ isTTY, columns }: NodeJS.WriteStream): number | undefined {
  return isTTY && columns > 0 ? columns : undefined;
}

function terminalHasColor(): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (FORCE_COLOR !== undefined) return !["0", "false"].includes(FORCE_COLOR);
  return !NO_COLOR && TERM !== "dumb" && process.stdout.isTTY === true;
}

function writeReport(file: string, text: string): void {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  } catch (error) {
    throw new UsageError(`The report could not be written: ${messageOf(error)}`, { cause: error });
  }
}
