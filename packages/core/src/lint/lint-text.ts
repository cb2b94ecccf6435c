import type { ConfigSet } from "../config/config-set.js";
import type { LanguageEntry } from "../config/registry.js";
import { type FixFilter, fixInPasses } from "../fixes/passes.js";
import type { Project } from "../project/contract.js";
import { Stopwatch } from "../timing/stopwatch.js";
import { countMessages, type LintResult } from "./result.js";
import type { Unit } from "./unit.js";
import { type Verdict, verify } from "./verify.js";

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
}

export function unitOf({ text, filePath, language, configs, project, selection }: LintJob): Unit {
  const hasBOM = text.startsWith("\uFEFF");
  const config = configs.configFor(filePath);
  return { text: hasBOM ? text.slice(1) : text, hasBOM, filePath, language, config, configs, project, selection };
}

/** Like `verify`, but through the config's `processor` if it has one. */
export function verifyFile(unit: Unit): Verdict {
  const { adapter } = unit.configs;
  return adapter && unit.config.processor ? adapter.verifyWithProcessor(unit) : verify(unit);
}

/** Lints and fixes one file's text. Call it through `whenLoaded` unless all of the config's code is loaded. */
export function lintText(job: LintJob): LintResult {
  const { text, filePath, project, fix } = job;
  const stopwatch = job.stats ? new Stopwatch() : undefined;
  const check = (version: string): Verdict => {
    const unit = { ...unitOf({ ...job, text: version }), throwsOnOverflow: job.throwsOnOverflow };
    return stopwatch ? stopwatch.pass(() => verifyFile({ ...unit, stopwatch })) : verifyFile(unit);
  };
  const { output, verdict, fixPasses } = fix
    ? fixInPasses(text, check, fix === true ? () => true : fix, (problem) => project.notice(`${filePath}: ${problem}`))
    : { output: text, verdict: check(text), fixPasses: 0 };

  const { label: language, messages, suppressedMessages } = verdict;
  const result = {
    filePath,
    language,
    messages,
    suppressedMessages,
    ...countMessages(messages),
    usedDeprecatedRules: [],
    ...(stopwatch && { stats: stopwatch.stats(text, fixPasses) }),
  };
  if (output !== text) return { ...result, output };
  return messages.length > 0 ? { ...result, source: text } : result;
}
