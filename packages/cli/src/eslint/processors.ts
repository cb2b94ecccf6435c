import { ConfigError, type LintMessage, type SuppressedMessage } from "@polyglint/core";
import {
  crashMessage,
  fatalMessage,
  isWorthParsing,
  type Unit,
  type Verdict,
  verify,
  verifyFile,
} from "@polyglint/core/engine";
import path from "node:path";

type Block = string | { text: string; filename: string };

interface Processor {
  preprocess(text: string, filePath: string): Block[];
  /** Gets a list of messages for each block, the suppressed ones among them. */
  postprocess(messages: LintMessage[][], filePath: string): LintMessage[];
  supportsAutofix?: boolean;
}

/** Lints the blocks that the config's processor finds in a file, and lets it say where their problems are. */
export function verifyWithProcessor(unit: Unit): Verdict {
  const { filePath, language } = unit;
  const processor = processorOf(unit);
  const label = language.takes(path.basename(filePath))
    ? language.name
    : path.extname(filePath).slice(1) || language.name;
  const failed = (message: LintMessage): Verdict => ({
    label,
    syntaxErrors: 1,
    messages: [message],
    suppressedMessages: [],
  });

  let blocks: Block[];
  try {
    blocks = [...processor.preprocess((unit.hasBOM ? "\uFEFF" : "") + unit.text, filePath)];
  } catch (error) {
    const { message, lineNumber = 1, column = 1 } = error as Error & { lineNumber?: number; column?: number };
    return failed(fatalMessage(`Preprocessing error: ${message}`, label, { line: lineNumber, column: column - 1 }));
  }

  const verdicts = blocks.map((block, index) => verifyBlock(block, index, unit));
  const lists = verdicts.map((verdict) => (verdict ? messagesOf(verdict, processor) : []));
  const crash = lists.flat().find(({ crashed }) => crashed);
  if (crash) return failed(crash);

  let found: LintMessage[];
  try {
    found = processor
      .postprocess(lists, filePath)
      .map((message) => ({ ...message, language: message.language ?? label }));
  } catch (error) {
    return failed(crashMessage(error, "The processor", unit));
  }
  return {
    label,
    syntaxErrors: verdicts.reduce((sum, verdict) => sum + (verdict?.syntaxErrors ?? 0), 0),
    messages: found.filter((message) => !isSuppressed(message)),
    suppressedMessages: found.filter(isSuppressed),
  };
}

function processorOf({ config: { processor, registry } }: Unit): Processor {
  const [, namespace = "", name = ""] = (typeof processor === "string" && /^(.*)\/([^/]*)$/.exec(processor)) || [];
  const found = (typeof processor === "string" ? registry.plugins.get(namespace)?.processors?.[name] : processor) as
    Partial<Processor> | undefined;
  if (typeof found?.preprocess === "function" && typeof found.postprocess === "function") return found as Processor;
  const problem = found ? "It needs a preprocess() and a postprocess() method." : `Unknown processor "${processor}".`;
  throw new ConfigError({ source: "The config", key: "processor" }, problem);
}

/** A block with a name is a file of its own below the real one. None if the config does not take that file. */
function verifyBlock(block: Block, index: number, host: Unit): Verdict | undefined {
  const source = typeof block === "string" ? block : block.text;
  const hasBOM = source.startsWith("\uFEFF");
  const unit = {
    ...host,
    hasBOM,
    text: source.slice(Number(hasBOM)),
    physicalPath: host.physicalPath ?? host.filePath,
  };
  if (typeof block === "string") return verify(unit);

  const { configs, selection } = host;
  const filePath = path.join(host.filePath, `${index}_${block.filename}`);
  const config = configs.configFor(filePath);
  const language = configs.isIgnored(filePath) ? undefined : configs.languageFor(filePath, config);
  if (!language || !(configs.singlesOut(filePath) || isWorthParsing({ language, config, selection }))) return undefined;

  // A processor that hands back the whole file would be given it again without end.
  const isWholeFile = unit.text === host.text && path.extname(filePath) === path.extname(host.filePath);
  return isWholeFile ? verify({ ...unit, filePath }) : verifyFile({ ...unit, filePath, config, language });
}

function messagesOf({ messages, suppressedMessages }: Verdict, { supportsAutofix }: Processor): LintMessage[] {
  const all = [...messages, ...suppressedMessages].sort((a, b) => a.line - b.line || a.column - b.column);
  for (const message of supportsAutofix ? [] : all) {
    delete message.fix;
    delete message.suggestions;
  }
  return all;
}

function isSuppressed(message: LintMessage): message is SuppressedMessage {
  return "suppressions" in message;
}
