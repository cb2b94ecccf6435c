import { writeFix } from "../files/write-fix.js";
import { loadFormatter } from "../formats/index.js";
import type { FixChoice } from "../run/lint-target.js";
import type { Outcome } from "../run/outcome.js";
import type { Workspace } from "../run/workspace.js";
import { UsageError } from "../usage-error.js";
import type { Flags } from "./flags.js";
import { EXIT, report } from "./report.js";
import { tell } from "./stderr.js";

/** The ordinary run: lint, fix, report. Gives the exit code. */
export async function lint(patterns: string[], flags: Flags, workspace: Workspace): Promise<number> {
  checkCombination(patterns, flags);
  const format = await loadFormatter(flags.format);
  const choice = { fix: flags.fix || flags.fixDryRun, fixTypes: flags.fixType, errorsOnly: flags.quiet };
  const outcomes = flags.stdin
    ? [await workspace.lintText(await readStdin(), flags.stdinFilename, choice)]
    : await lintPaths(patterns.length > 0 ? patterns : ["."], choice, workspace);

  for (const notice of new Set(outcomes.flatMap(({ notices }) => notices))) tell(notice);
  const isSaved = !flags.fix || saveFixes(outcomes);
  const exitCode = await report(
    outcomes.map(({ result }) => result),
    format,
    flags,
    workspace,
  );
  return isSaved ? exitCode : EXIT.failure;
}

function checkCombination(patterns: readonly string[], flags: Flags): void {
  if (flags.stdin && patterns.length > 0)
    throw new UsageError("--stdin takes no paths. Name the text with --stdin-filename.");
  if (flags.stdin && flags.fix) throw new UsageError("--fix has no file to save with --stdin. Use --fix-dry-run.");
  if (flags.stdinFilename !== undefined && !flags.stdin) throw new UsageError("--stdin-filename needs --stdin.");
  if (flags.fixType && !flags.fix && !flags.fixDryRun) throw new UsageError("--fix-type needs --fix or --fix-dry-run.");
}

async function lintPaths(patterns: string[], choice: FixChoice, workspace: Workspace): Promise<Outcome[]> {
  const { targets, notices } = await workspace.findTargets(patterns);
  notices.forEach(tell);
  return workspace.lintTargets(targets, choice);
}

async function readStdin(): Promise<string> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks).toString("utf8");
}

/** Files are saved after all were linted, so that no result depends on which siblings were fixed before it. */
function saveFixes(outcomes: readonly Outcome[]): boolean {
  let isSaved = true;
  for (const { result, original } of outcomes) {
    if (original === undefined || result.output === undefined) continue;
    try {
      writeFix(result.filePath, original, result.output);
    } catch (error) {
      tell((error as Error).message);
      isSaved = false;
    }
  }
  return isSaved;
}
