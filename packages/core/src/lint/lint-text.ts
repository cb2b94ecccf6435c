import type { ConfigSet } from "../config/config-set.js";
import type { LanguageEntry } from "../config/language-entry.js";
import type { Task } from "../config/loading.js";
import type { Project } from "../contracts/project.js";
import { countMessages, type LintResult, type Verdict } from "../contracts/result.js";
import { type FixFilter, fixInPasses } from "../fixes/passes.js";
import { Stopwatch } from "../parse/stopwatch.js";
import { type Unit, unitOf } from "../parse/unit.js";
import { prepareFile } from "./processors.js";

export interface LintJob {
  /** It may start with a byte-order mark. */
  text: string;
  filePath: string;
  language: LanguageEntry;
  configs: ConfigSet;
  project: Project;
  /** If given, only these languages are reported on. */
  selection?: ReadonlySet<string> | undefined;
  /** Whether to fix, or which problems. */
  fix?: boolean | FixFilter | undefined;
  /** Whether to add `stats` to the result. */
  stats?: boolean | undefined;
  /** Throw when the call stack runs out, for a caller that can try again with a larger one. */
  throwsOnOverflow?: boolean | undefined;
  /** Hears of each promise that a rule returns. Core itself waits for none. */
  onPromise?: Unit["onPromise"];
}

/** Lints and fixes one file's text. Each pass prepares the text, and then runs each rule once. */
export function* lintText(job: LintJob): Task<LintResult> {
  const { text, filePath, project, fix } = job;
  const stopwatch = job.stats ? new Stopwatch() : undefined;

  const timedPass = (version: string): Task<Verdict> => {
    const task = pass(job, version, stopwatch);
    return stopwatch?.pass(task) ?? task;
  };
  const warn = (problem: string): void => project.notice(`${filePath}: ${problem}`);
  const { output, verdict, fixPasses } = fix
    ? yield* fixInPasses(text, timedPass, fix === true ? (all) => all : fix, warn)
    : { output: text, verdict: yield* timedPass(text), fixPasses: 0 };

  const { label: language, messages, suppressedMessages } = verdict;
  const result = {
    filePath,
    language,
    messages,
    suppressedMessages,
    ...countMessages(messages),
    usedDeprecatedRules: [],
    ...(verdict.isGenerated && { isGenerated: verdict.isGenerated }),
    ...(stopwatch && { stats: stopwatch.stats(text, fixPasses) }),
  };
  if (output !== text) return { ...result, output };
  return messages.length > 0 ? { ...result, source: text } : result;
}

function* pass(job: LintJob, text: string, stopwatch: Stopwatch | undefined): Task<Verdict> {
  const { throwsOnOverflow, onPromise } = job;
  const check = yield* prepareFile({ ...unitOf({ ...job, text }), stopwatch, throwsOnOverflow, onPromise });
  return check();
}
