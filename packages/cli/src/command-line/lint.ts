import { messageOf } from "../error-message.js";
import { writeFix } from "../files/write-fix.js";
import { loadFormatter } from "../formats/index.js";
import { timingLength } from "../formats/timing.js";
import type { LintChoice } from "../run/lint-target.js";
import { noticesOf, type Outcome } from "../run/outcome.js";
import type { Workspace } from "../run/workspace.js";
import { UsageError } from "../usage-error.js";
import { applyBaseline } from "./baseline.js";
import type { Flags } from "./flags.js";
import { lintPaths } from "./lint-paths.js";
import { EXIT, report } from "./report.js";
import { tell } from "./stderr.js";

/** The ordinary run: lint, fix, report. Gives the exit code. */
export async function lint(patterns: string[], flags: Flags, workspace: Workspace): Promise<number> {
  checkCombination(patterns, flags);
  if (flags.passOnNoPatterns && patterns.length === 0 && !flags.stdin) return EXIT.clean;
  const format = await loadFormatter(flags.format);
  if (flags.mergeReports) {
    const { mergeReports } = await import("../ci/merge-reports.js");
    return report(mergeReports([...patterns, ...flags.mergeReports], workspace.cwd), format, flags, workspace);
  }

  const choice = choiceOf(flags);
  const outcomes = flags.stdin
    ? [await workspace.lintText(await readStdin(), flags.stdinFilename, choice)]
    : await lintPaths(patterns, flags, choice, workspace);
  noticesOf(outcomes).forEach(tell);

  const fixed = outcomes.filter(({ original }) => original !== undefined);
  const afterPatch = flags.diff ? await printPatch(fixed, flags, workspace) : EXIT.clean;
  const afterSaving = flags.fix ? saveFixes(fixed) : EXIT.clean;
  const results = await applyBaseline(
    outcomes.map(({ result }) => result),
    flags,
    workspace,
  );
  const isFatal = flags.exitOnFatalError && results.some(({ fatalErrorCount }) => fatalErrorCount > 0);
  return Math.max(
    isFatal ? EXIT.failure : EXIT.clean,
    afterPatch,
    afterSaving,
    await report(results, format, flags, workspace),
  );
}

export function choiceOf(flags: Flags): LintChoice {
  return {
    fix: flags.fix || flags.fixDryRun || flags.diff,
    fixTypes: flags.fixType,
    errorsOnly: flags.quiet,
    maxFileSize: flags.maxFileSize,
    stats: flags.stats || timingLength() > 0,
  };
}

export function checkCombination(patterns: readonly string[], flags: Flags): void {
  const { stdin, fix, fixDryRun, diff } = flags;
  if (stdin && patterns.length > 0)
    throw new UsageError("--stdin takes no paths. Name the text with --stdin-filename.");
  if (stdin && fix) throw new UsageError("--fix has no file to save with --stdin. Use --fix-dry-run or --diff.");
  if (flags.stdinFilename !== undefined && !stdin) throw new UsageError("--stdin-filename needs --stdin.");
  if (flags.fixType && !fix && !fixDryRun && !diff)
    throw new UsageError("--fix-type needs --fix, --fix-dry-run or --diff.");
  if ((flags.suppressAll || flags.pruneSuppressions) && !fix && (fixDryRun || diff)) {
    throw new UsageError("Suppressions cannot be recorded for fixes that are not saved. Use --fix.");
  }
}

async function readStdin(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}

/** Fixes that are shown but not saved leave their problems in the files. */
async function printPatch(fixed: readonly Outcome[], flags: Flags, { cwd }: Workspace): Promise<number> {
  const { patchOf } = await import("./patch.js");
  process.stdout.write(patchOf(fixed, cwd, process.stdout.isTTY));
  return fixed.length > 0 && !flags.fix ? EXIT.problems : EXIT.clean;
}

/** Files are saved after all were linted, so that no result depends on which siblings were fixed before it. */
export function saveFixes(fixed: readonly Outcome[]): number {
  let exitCode: number = EXIT.clean;
  for (const { result, original } of fixed) {
    try {
      writeFix(result, original!);
    } catch (error) {
      tell(messageOf(error));
      exitCode = EXIT.failure;
    }
  }
  return exitCode;
}
