import { ConfigError } from "../contracts/config-error.js";
import type { Position } from "../contracts/positions.js";
import { type LintMessage, placeOf } from "../contracts/result.js";
import { isStackOverflow } from "../contracts/stack-overflow.js";
import { type Unit, withHosts } from "./unit.js";

const START: Position = { line: 1, column: 0 };

export function fatalMessage(message: string, language: string, position: Position = START): LintMessage {
  return { ruleId: null, severity: 2, message, ...placeOf(position), language, fatal: true };
}

/** The message for an exception from a rule or a language, which costs one file's result and no more. */
export function crashMessage(error: unknown, culprit: string, unit: Unit, position?: Position): LintMessage {
  if (error instanceof ConfigError) throw error;
  passOnOverflow(error, unit);
  const reason = error instanceof Error ? error.message : String(error);
  const message = fatalMessage(`${culprit} failed: ${reason}`, unit.language.name, position);
  return { ...message, crashed: true, ...(error instanceof Error && { stack: error.stack }) };
}

export function passOnOverflow(error: unknown, unit: Unit): void {
  if (isStackOverflow(error) && withHosts(unit).at(-1)!.throwsOnOverflow) throw error;
}
