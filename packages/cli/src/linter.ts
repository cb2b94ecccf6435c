import type { Config, LintResult } from "@polyglint/core";
import { absolutePath } from "@polyglint/core/engine";
import {
  findTargets,
  lintGivenText,
  lintTargets,
  noticesOf,
  type Outcome,
  withUnreadable,
  Workspace,
} from "@polyglint/host";
import { distribution } from "./distribution.js";

export interface LinterOptions {
  /** Default: the process's. */
  cwd?: string;
  /** Replaces the lookup of config files. Its patterns start at `cwd`. */
  config?: Config;
  /** Hears what the command line would say on stderr, such as a rule skipped for want of a schema. */
  onNotice?: (message: string) => void;
}

export interface Linter {
  /** `filePath` picks the language and the config. Without it the text is JavaScript. */
  lintText(text: string, options?: { filePath?: string; fix?: boolean }): Promise<LintResult>;
  /** Takes paths and globs, and gives results in path order. With `fix` they have `output`; no file is written. */
  lintFiles(patterns?: string | readonly string[], options?: { fix?: boolean }): Promise<LintResult[]>;
  /** Saves the `output` of results from `lintFiles`. It rejects if a file has changed since it was read. */
  writeFixes(results: readonly LintResult[]): Promise<void>;
}

export async function createLinter({ cwd = ".", config, onNotice }: LinterOptions = {}): Promise<Linter> {
  const workspace = new Workspace({ cwd: absolutePath(".", cwd), config }, distribution);
  // A mistake in a given config is reported now, not at the first file.
  if (config !== undefined) await workspace.configs.forFolder(workspace.cwd);
  const fixedFrom = new WeakMap<LintResult, string>();

  function unwrap(outcomes: readonly Outcome[], notices: readonly string[] = []): LintResult[] {
    for (const notice of new Set([...notices, ...noticesOf(outcomes)])) onNotice?.(notice);
    for (const { result, original } of outcomes) if (original !== undefined) fixedFrom.set(result, original);
    return outcomes.map(({ result }) => result);
  }

  return {
    async lintText(text, { filePath, fix } = {}) {
      if (typeof text !== "string") throw new TypeError("lintText needs the text as a string.");
      return unwrap([await lintGivenText(text, filePath, { fix }, workspace)])[0]!;
    },
    async lintFiles(patterns = ".", { fix } = {}) {
      const search = await findTargets([patterns].flat(), workspace);
      return unwrap(withUnreadable(await lintTargets(search.targets, workspace, { fix }), search), search.notices);
    },
    async writeFixes(results) {
      for (const result of results) {
        if (result.output === undefined) continue;
        const original = fixedFrom.get(result);
        if (original === undefined) throw new TypeError("writeFixes takes the results of this linter's lintFiles.");
        await workspace.saveFix({ result, original });
      }
    },
  };
}
