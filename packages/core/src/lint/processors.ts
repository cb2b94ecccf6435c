/** A processor cuts a file into blocks of text, and maps their problems back itself. */
import path from "node:path";
import { awaitCode, type Task } from "../config/loading.js";
import { ConfigError } from "../contracts/config-error.js";
import { comparePositions } from "../contracts/positions.js";
import type { LintMessage, SuppressedMessage, Verdict } from "../contracts/result.js";
import { crashMessage, fatalMessage } from "../parse/crash.js";
import { isWorthParsing, type Unit, unitOf } from "../parse/unit.js";
import { prepare } from "./prepare.js";
import { verify } from "./verify.js";

type Block = string | { text: string; filename: string };

interface Processor {
  preprocess(text: string, filePath: string): Block[];
  /** Gets a list of messages for each block, the suppressed ones among them. */
  postprocess(messages: LintMessage[][], filePath: string): LintMessage[];
  supportsAutofix?: boolean;
}

/** Runs the rules of something that is prepared. */
export type Check = () => Verdict;

/** Prepares a file, or each of its blocks if its config has a processor. */
export function* prepareFile(unit: Unit, mayProcess = true): Task<Check> {
  if (mayProcess && unit.config.processor) return yield* prepareBlocks(unit, processorOf(unit));
  const prepared = yield* prepare(unit);
  return () => verify(prepared);
}

function* prepareBlocks(unit: Unit, processor: Processor): Task<Check> {
  let blocks: Block[];
  try {
    blocks = [...processor.preprocess((unit.hasBOM ? "\uFEFF" : "") + unit.text, unit.filePath)];
  } catch (error) {
    const { message, lineNumber = 1, column = 1 } = error as Error & { lineNumber?: number; column?: number };
    const position = { line: lineNumber, column: column - 1 };
    return () => failed(unit, fatalMessage(`The processor cannot read this file: ${message}`, labelOf(unit), position));
  }

  const checks: (Check | undefined)[] = [];
  for (const [index, block] of blocks.entries()) {
    const inner = yield* unitOfBlock(block, index, unit);
    checks.push(inner && (yield* prepareFile(inner, !standsFor(inner, unit))));
  }
  return () =>
    joinBlocks(
      checks.map((check) => check?.()),
      unit,
      processor,
    );
}

/** A block with a name is a file of its own below the real one. None if the config does not take that file. */
function* unitOfBlock(block: Block, index: number, host: Unit): Task<Unit | undefined> {
  const { configs, selection } = host;
  const text = typeof block === "string" ? block : block.text;
  const filePath = typeof block === "string" ? host.filePath : path.join(host.filePath, `${index}_${block.filename}`);
  const unit = { ...host, ...unitOf({ ...host, text, filePath }), physicalPath: host.physicalPath ?? host.filePath };

  if (typeof block !== "string") {
    const language = configs.isIgnored(filePath) ? undefined : configs.languageFor(filePath, unit.config);
    if (!language) return undefined;
    if (language.embeds === undefined) yield* awaitCode([language]);
    if (!configs.singlesOut(filePath) && !isWorthParsing({ language, config: unit.config, selection }))
      return undefined;
    if (!standsFor(unit, host)) return { ...unit, language };
  }
  return { ...unit, config: host.config };
}

/** Such a block keeps its file's config and language, and is not processed again, which would never end. */
function standsFor(block: Unit, host: Unit): boolean {
  if (block.filePath === host.filePath) return true;
  return block.text === host.text && path.extname(block.filePath) === path.extname(host.filePath);
}

function joinBlocks(verdicts: readonly (Verdict | undefined)[], unit: Unit, processor: Processor): Verdict {
  const label = labelOf(unit);
  const lists = verdicts.map((verdict) => (verdict ? messagesOf(verdict, processor) : []));
  const crash = lists.flat().find(({ crashed }) => crashed);
  if (crash) return failed(unit, crash);

  let found: LintMessage[];
  try {
    found = processor
      .postprocess(lists, unit.filePath)
      .map((message) => ({ ...message, language: message.language ?? label }));
  } catch (error) {
    return failed(unit, crashMessage(error, "The processor", unit));
  }
  return {
    label,
    syntaxErrors: verdicts.reduce((sum, verdict) => sum + (verdict?.syntaxErrors ?? 0), 0),
    messages: found.filter((message) => !isSuppressed(message)),
    suppressedMessages: found.filter(isSuppressed),
  };
}

function labelOf({ filePath, language }: Unit): string {
  return (!language.takes(path.basename(filePath)) && path.extname(filePath).slice(1)) || language.name;
}

function failed(unit: Unit, message: LintMessage): Verdict {
  return { label: labelOf(unit), syntaxErrors: 1, messages: [message], suppressedMessages: [] };
}

function processorOf({ config: { processor, registry } }: Unit): Processor {
  const [, namespace = "", name = ""] = (typeof processor === "string" && /^(.*)\/([^/]*)$/.exec(processor)) || [];
  const found = (typeof processor === "string" ? registry.plugins.get(namespace)?.processors?.[name] : processor) as
    Partial<Processor> | undefined;
  if (typeof found?.preprocess === "function" && typeof found.postprocess === "function") return found as Processor;
  const problem = found ? "It needs a preprocess() and a postprocess() method." : `Unknown processor "${processor}".`;
  throw new ConfigError({ source: "The config", key: "processor" }, problem);
}

function messagesOf({ messages, suppressedMessages }: Verdict, { supportsAutofix }: Processor): LintMessage[] {
  const all = [...messages, ...suppressedMessages].sort(comparePositions);
  for (const message of supportsAutofix ? [] : all) {
    delete message.fix;
    delete message.suggestions;
  }
  return all;
}

function isSuppressed(message: LintMessage): message is SuppressedMessage {
  return "suppressions" in message;
}
