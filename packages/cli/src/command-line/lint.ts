import {
  type LintChoice,
  lintGivenText,
  lintPaths,
  messageOf,
  noticesOf,
  openBaseline,
  type Outcome,
  type Progress,
  type Run,
  withoutExit,
  type Workspace,
} from "@polyglint/host";
import { loadFormatter } from "../formats/index.js";
import { timingLength } from "../formats/timing.js";
import { tuneForRun } from "../start/tuning.js";
import { applyBaseline } from "./baseline.js";
import { EXIT } from "./exit.js";
import type { Flags } from "./flags.js";
import { checkCombination } from "./parse-flags.js";
import { showProgress } from "./progress.js";
import { report, wantsSummary } from "./report.js";
import { tell } from "./stderr.js";

/** The ordinary run: lint, fix, report. Gives the exit code. */
export async function lint(patterns: string[], flags: Flags, workspace: Workspace): Promise<number> {
  checkCombination(patterns, flags);
  if (flags.passOnNoPatterns && patterns.length === 0 && !flags.stdin) return EXIT.clean;
  const format = await loadFormatter(flags.format);
  if (flags.mergeReports) {
    const { mergeReports } = await import("./merge-reports.js");
    const results = mergeReports([...patterns, ...flags.mergeReports], workspace.cwd);
    return report({ results }, format, flags, workspace);
  }

  const choice = await choiceOf(flags, workspace);
  const options = { ...flags, listsUnchecked: wantsSummary(flags), onNotice: tell, onStart: startRun };
  const { outcomes, ...run } = await withoutExit(() =>
    flags.stdin ? lintStdin(flags.stdinFilename, choice, workspace) : lintPaths(patterns, options, choice, workspace),
  );
  noticesOf(outcomes).forEach(tell);

  const fixed = outcomes.filter(({ original }) => original !== undefined);
  const afterPatch = flags.diff ? await printPatch(fixed, flags, workspace) : EXIT.clean;
  const afterSaving = flags.fix ? await saveFixes(fixed, workspace) : EXIT.clean;
  const results = await applyBaseline(
    outcomes.map(({ result }) => result),
    flags,
    workspace,
  );
  const isFatal = flags.exitOnFatalError && results.some(({ fatalErrorCount }) => fatalErrorCount > 0);
  const afterReport = await report({ ...run, results, isTimed: true }, format, flags, workspace);
  const hint = wantsSummary(flags) && workspace.distribution.peer.hintAfter(performance.now());
  if (hint) tell(hint);
  return Math.max(isFatal ? EXIT.failure : EXIT.clean, afterPatch, afterSaving, afterReport);
}

export async function choiceOf(flags: Flags, workspace: Workspace): Promise<LintChoice> {
  const fix = flags.fix || flags.fixDryRun || flags.diff;
  return {
    fix,
    baseline: fix ? (await openBaseline(workspace))?.allowances : undefined,
    fixTypes: flags.fixType,
    errorsOnly: flags.quiet,
    maxFileSize: flags.maxFileSize,
    stats: flags.stats || timingLength() > 0,
  };
}

function startRun(fileCount: number): Progress {
  tuneForRun(fileCount);
  return showProgress(fileCount);
}

async function lintStdin(name: string | undefined, choice: LintChoice, workspace: Workspace): Promise<Run> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  const outcome = await lintGivenText(Buffer.concat(chunks), name, choice, workspace);
  return { outcomes: [outcome], brokenConfigs: [], unchecked: [] };
}

/** Fixes that are shown but not saved leave their problems in the files. */
async function printPatch(fixed: readonly Outcome[], flags: Flags, { cwd }: Workspace): Promise<number> {
  const { patchOf } = await import("./patch.js");
  process.stdout.write(patchOf(fixed, cwd, process.stdout.isTTY));
  return fixed.length > 0 && !flags.fix ? EXIT.problems : EXIT.clean;
}

/** Files are saved after all were linted, so that no result depends on which siblings were fixed before it. */
export async function saveFixes(outcomes: readonly Outcome[], workspace: Workspace): Promise<number> {
  let exitCode: number = EXIT.clean;
  for (const outcome of outcomes) {
    try {
      await workspace.saveFix(outcome);
    } catch (error) {
      tell(messageOf(error));
      exitCode = EXIT.failure;
    }
  }
  return exitCode;
}
