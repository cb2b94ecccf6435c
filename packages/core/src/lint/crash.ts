import { ConfigError } from "../config/config-error.js";
import { NotLoadedYet } from "../config/loading.js";
import { isStackOverflow } from "../language/stack-overflow.js";
import { placeOf } from "../rules/report.js";
import type { Position } from "../source/positions.js";
import type { LintMessage } from "./result.js";
import { type Unit, withHosts } from "./unit.js";

const START: Position = { line: 1, column: 0 };

export function fatalMessage(message: string, language: string, position: Position = START): LintMessage {
  return { ruleId: null, severity: 2, message, ...placeOf(position), language, fatal: true };
}

/** The message for an exception from a rule or a language, which costs one file's result and no more. */
export function crashMessage(error: unknown, culprit: string, unit: Unit, position?: Position): LintMessage {
  if (error instanceof NotLoadedYet || error instanceof ConfigError) throw error;
  passOnOverflow(error, unit);
  const reason = error instanceof Error ? error.message : String(error);
  const message = fatalMessage(`${culprit} failed: ${reason}`, unit.language.name, position);
  return { ...message, crashed: true, ...(error instanceof Error && { stack: error.stack }) };
}

export function passOnOverflow(error: unknown, unit: Unit): void {
  if (isStackOverflow(error) && withHosts(unit).at(-1)!.throwsOnOverflow) throw error;
}
