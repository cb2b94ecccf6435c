import type { LintMessage, LintResult } from "@polyglint/core";
import { relativePath } from "@polyglint/core/engine";
import {
  comparePaths,
  expandGlobs,
  GitIgnore,
  keepMessages,
  kindOf,
  messageOf,
  readTextIfPresent,
  UsageError,
} from "@polyglint/host";
import fs from "node:fs";
import path from "node:path";
import * as z from "zod/mini";

const resultsSchema = z.array(
  z.object({ filePath: z.string(), messages: z.array(z.object({ message: z.string(), severity: z.literal([1, 2]) })) }),
);

/** The results of several JSON reports as those of one run. A report that is missing or cut off fails the merge. */
export function mergeReports(patterns: readonly string[], cwd: string): LintResult[] {
  const byPath = new Map<string, LintResult>();
  for (const file of patterns.flatMap((pattern) => findReports(pattern, cwd))) {
    for (const result of movedHere(readReport(file, relativePath(cwd, file)), cwd)) {
      const earlier = byPath.get(result.filePath);
      byPath.set(
        result.filePath,
        keepMessages(result, earlier ? union(earlier.messages, result.messages) : result.messages),
      );
    }
  }
  return [...byPath.values()].sort((a, b) => comparePaths(a.filePath, b.filePath));
}

function findReports(pattern: string, cwd: string): string[] {
  const isFolder = kindOf(path.resolve(cwd, pattern)) === "folder";
  const files = expandGlobs([isFolder ? `${pattern}/**/*.json` : pattern], cwd, new GitIgnore(cwd));
  if (files.length === 0) throw new UsageError(`--merge-reports: there is no report "${pattern}".`);
  return files;
}

function readReport(file: string, name: string): LintResult[] {
  let report: unknown;
  try {
    report = JSON.parse(readTextIfPresent(file) ?? "");
  } catch (error) {
    throw new UsageError(`--merge-reports: ${name} is not JSON: ${messageOf(error)}`, { cause: error });
  }
  const results = (report as { results?: unknown } | null)?.results ?? report;
  if (!resultsSchema.safeParse(results).success)
    throw new UsageError(`--merge-reports: ${name} is not a report from --format json.`);
  return results as LintResult[];
}

/** A shard may have run in another folder. Its root is what must be cut off its paths for them to exist here. */
function movedHere(results: LintResult[], cwd: string): LintResult[] {
  const paths = results.map(({ filePath }) => filePath.split(/[\\/]/));
  if (results.some(({ filePath }) => filePath.startsWith(cwd + path.sep))) return results;
  for (let depth = 1; depth < (paths[0]?.length ?? 0); depth++) {
    const moved = paths.map((parts) => path.join(cwd, ...parts.slice(depth)));
    if (moved.every((file) => fs.existsSync(file)))
      return results.map((result, index) => ({ ...result, filePath: moved[index]! }));
  }
  return results;
}

/** One file may be in several reports, as when each covers one language. */
function union(first: readonly LintMessage[], second: readonly LintMessage[]): LintMessage[] {
  const known = new Set(first.map((message) => JSON.stringify(message)));
  const added = second.filter((message) => !known.has(JSON.stringify(message)));
  return [...first, ...added].sort((a, b) => a.line - b.line || a.column - b.column);
}
