import type { LintResult, RuleMeta } from "@polyglint/core";
import type { Registry } from "@polyglint/core/engine";
import { keepMessages, messageOf, UsageError, type Workspace } from "@polyglint/host";
import fs from "node:fs";
import path from "node:path";
import type { FormatContext, Formatter } from "../formats/formatter.js";
import { plural } from "../formats/terminal.js";
import { settleStats } from "../formats/timing.js";
import { allowExit, EXIT } from "./exit.js";
import type { Flags } from "./flags.js";
import { tell } from "./stderr.js";

/** Prints the results, and gives the exit code that they call for. */
export async function report(
  all: LintResult[],
  format: Formatter,
  flags: Flags,
  workspace: Workspace,
): Promise<number> {
  const { maxWarnings = Infinity, outputFile } = flags;
  const foundWarnings = all.reduce((sum, { warningCount }) => sum + warningCount, 0);
  settleStats(all, flags.stats === true);
  const results = flags.quiet ? all.map(withoutWarnings) : all;

  const output = await formatWithinLimit(format, results, {
    cwd: workspace.cwd,
    rulesMeta: await rulesMetaOf(results, workspace),
    lineBreaks: await lineBreaksOf(results, workspace),
    color: flags.color ?? (outputFile === undefined && terminalHasColor()),
    ...(foundWarnings > maxWarnings && { maxWarningsExceeded: { maxWarnings, foundWarnings } }),
  });
  const text = output === "" || output.endsWith("\n") ? output : `${output}\n`;
  if (outputFile === undefined) (flags.diff ? process.stderr : process.stdout).write(text);
  else writeReport(path.resolve(workspace.cwd, outputFile), text);

  if (foundWarnings > maxWarnings) tell(`${plural(foundWarnings, "warning")}, but --max-warnings is ${maxWarnings}.`);
  if (results.some(({ messages }) => messages.some(({ crashed }) => crashed))) return EXIT.failure;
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
      metas.set(ruleId, (await registry.rule(ruleId)?.code.load())?.meta);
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
    lineBreaks.set(language, (await registryAt(filePath, workspace)).language(language)?.manifest.lineBreak);
  }
  return lineBreaks;
}

async function registryAt(filePath: string, { configs, cwd }: Workspace): Promise<Registry> {
  return (await configs.forFolder(path.dirname(path.resolve(cwd, filePath)))).registry;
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
