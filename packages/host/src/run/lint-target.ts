import { isStackOverflow, type LintMessage } from "@polyglint/core";
import {
  type Dependency,
  fatalMessage,
  type FixFilter,
  lintText,
  type ProjectStore,
  runTask,
} from "@polyglint/core/engine";
import fs from "node:fs";
import { decode } from "../files/decode.js";
import { reasonOf } from "../files/read-text.js";
import { recorded } from "../inputs/recorder.js";
import { hiddenAmong } from "./allowance.js";
import { LateFailures } from "./late-failures.js";
import type { LintChoice } from "./options.js";
import { crashOutcome, keepMessages, type Outcome, resultWith } from "./outcome.js";
import type { Target } from "./targets.js";

const MEGABYTE = 1024 * 1024;
const DEFAULT_MAX_FILE_SIZE = 64 * MEGABYTE;
const NO_LARGE_STACK =
  "the call stack ran out, and no thread with a larger one could take over. A config that holds code must be in a file for that.";

/** An outcome with what it was made from. */
export interface Linted {
  outcome: Outcome;
  bytes?: Buffer;
  /** Missing if nothing was linted, or another thread did it. */
  dependencies?: ReadonlySet<Dependency>;
}

export async function lintFile(target: Target, store: ProjectStore, choice: LintChoice): Promise<Linted> {
  let bytes: Buffer;
  try {
    const stats = fs.statSync(target.filePath);
    if (!stats.isFile()) throw new Error("it is not a regular file");
    const refusal = refuseSize(stats.size, target, choice);
    if (refusal) return refusal;
    bytes = fs.readFileSync(target.filePath);
  } catch (error) {
    return {
      outcome: crashOutcome(target.filePath, target.language.name, `The file could not be read: ${reasonOf(error)}.`),
    };
  }
  return { ...(await lintBytes(bytes, target, store, choice)), bytes };
}

export async function lintBytes(
  bytes: Buffer,
  target: Target,
  store: ProjectStore,
  choice: LintChoice,
): Promise<Linted> {
  const decoded = decode(bytes, target.language.manifest);
  if (!decoded) {
    const reason = "The file was skipped: it is binary, or UTF-16 without a byte-order mark.";
    return { outcome: outcomeWith(target, fileWarning(reason, target)) };
  }
  const linted = await lintSource(decoded.text, target, store, choice);
  if (decoded.warning === undefined || linted.outcome.result.isGenerated) return linted;

  const { result } = linted.outcome;
  const warned = keepMessages(result, [...fileWarning(decoded.warning, target), ...result.messages]);
  if (warned.messages.length > 0 && warned.output === undefined) warned.source = decoded.text;
  return { ...linted, outcome: { ...linted.outcome, result: warned } };
}

export async function lintSource(
  text: string,
  target: Target,
  store: ProjectStore,
  choice: LintChoice,
): Promise<Linted> {
  const refusal = refuseSize(text.length, target, choice);
  if (refusal) return refusal;
  try {
    return await lintOnThisThread(text, target, store, choice, { throwsOnOverflow: true });
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
  }
  const outcome = await (await import("../threads/large-stack.js")).lintOnLargeStack(text, target, choice);
  if (outcome) return { outcome };

  const linted = await lintOnThisThread(text, target, store, choice);
  linted.outcome.notices.push(`${target.filePath}: ${NO_LARGE_STACK}`);
  return linted;
}

export async function lintOnThisThread(
  text: string,
  target: Target,
  store: ProjectStore,
  choice: LintChoice,
  { throwsOnOverflow = false } = {},
): Promise<Linted> {
  const project = store.open(target.configs);
  const fix = choice.fix && fixFilter(target, choice);
  const late = new LateFailures();
  const job = { ...target, text, project, fix, stats: choice.stats, throwsOnOverflow, onPromise: late.watch };
  const result = await recorded(() => runTask(lintText(job)));
  const failure = await late.first();
  if (failure !== undefined) return { outcome: crashOutcome(target.filePath, target.language.name, failure) };
  const outcome = { result, notices: [...project.notices], ...(result.output !== undefined && { original: text }) };
  return { outcome, dependencies: project.dependencies };
}

function refuseSize(
  size: number,
  target: Target,
  { maxFileSize = DEFAULT_MAX_FILE_SIZE }: LintChoice,
): Linted | undefined {
  if (size <= maxFileSize) return undefined;
  const text = `The file has ${describeSize(size)}, over the limit of ${describeSize(maxFileSize)}. Ignore it, or raise --max-file-size.`;
  return { outcome: outcomeWith(target, [fatalMessage(text, target.language.name)]) };
}

function describeSize(bytes: number): string {
  return bytes < MEGABYTE ? `${bytes} bytes` : `${Number((bytes / MEGABYTE).toFixed(1))} MB`;
}

/** A warning about a file as a whole, unless `--lang` leaves its language out. */
function fileWarning(message: string, { language: { name }, selection }: Target): LintMessage[] {
  return selection?.has(name) === false
    ? []
    : [{ ruleId: null, severity: 1, message, line: 1, column: 1, language: name }];
}

function outcomeWith({ filePath, language }: Target, messages: LintMessage[]): Outcome {
  return { result: resultWith(filePath, language.name, messages), notices: [] };
}

function fixFilter({ configs, filePath }: Target, { fixTypes, errorsOnly, baseline }: LintChoice): FixFilter {
  const typeOf = ({ ruleId }: LintMessage): string | undefined =>
    ruleId === null ? "directive" : configs.configFor(filePath).registry.rule(ruleId)?.code.value?.meta?.type;
  const isChosen = (message: LintMessage): boolean =>
    (!errorsOnly || message.severity === 2) && (!fixTypes || fixTypes.some((type) => type === typeOf(message)));
  return (messages) => {
    const hidden = hiddenAmong(messages, baseline?.get(filePath));
    return messages.filter((message) => isChosen(message) && !hidden.has(message));
  };
}
