import assert from "node:assert/strict";
import { spellingHint } from "../config/spelling.js";
import type { LintMessage, Suggestion } from "../contracts/result.js";
import type { Rule } from "../contracts/rule.js";
import { applyFixes, type FixableMessage } from "../fixes/apply.js";
import { interpolate, PLACEHOLDER } from "../lint/report.js";
import { checkKeys } from "./case-shape.js";
import type { AssertionOptions, ExpectedError, ExpectedSuggestion, InvalidCase } from "./cases.js";

/** One case, ready to be linted. */
export interface Trial {
  code: string;
  rule: Rule;
  /** Fails if the text does not parse. `what` is what the failure calls it. */
  lint(code: string, what: string): LintMessage[];
}

const PLACE_KEYS = ["line", "column", "endLine", "endColumn"] as const;
const ERROR_KEYS = ["messageId", "data", "message", ...PLACE_KEYS, "suggestions"];
const SUGGESTION_KEYS = ["messageId", "data", "desc", "output"];

export function expectNothing({ code, lint }: Trial): void {
  expectCount(lint(code, "The code"), 0);
}

export function expectSomething(trial: Trial): void {
  const messages = trial.lint(trial.code, "The code");
  assert.ok(messages.length > 0, "The rule reports nothing.");
  fixedText(messages, trial);
}

export function expectErrors(trial: Trial, { errors, output }: InvalidCase, required: AssertionOptions): void {
  const { code, lint } = trial;
  const messages = lint(code, "The code");
  expectCount(messages, typeof errors === "number" ? errors : errors.length);

  messages.forEach((message, index) => {
    const error = typeof errors === "number" ? {} : errors[index]!;
    const expected = typeof error === "string" || error instanceof RegExp ? { message: error } : error;
    checkError(message, expected, trial, `Problem ${index + 1}`);
    checkCompleteness(message, expected, trial.rule, required, `Problem ${index + 1}`);
  });

  const fixed = fixedText(messages, trial);
  if (typeof output === "string") expectSame(fixed, output, "The text after fixes");
  else assert.ok(fixed === code, `The rule fixes the code, but the case has no \`output\`. It is:\n${fixed}`);
}

function expectCount(messages: LintMessage[], count: number): void {
  const listed = messages.map(({ line, column, message }) => `\n  ${line}:${column} ${message}`).join("");
  assert.ok(messages.length === count, `Expected ${count} problem(s), got ${messages.length}.${listed}`);
}

function expectSame(actual: unknown, expected: unknown, subject: string): void {
  assert.equal(actual, expected, `${subject} is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}.`);
}

function checkError(actual: LintMessage, expected: ExpectedError, trial: Trial, subject: string): void {
  checkKeys(expected, ERROR_KEYS, subject);
  checkWording({ ...actual, text: actual.message }, { ...expected, text: expected.message }, trial.rule, subject);
  for (const key of PLACE_KEYS) if (key in expected) expectSame(actual[key], expected[key], `${subject}: \`${key}\``);

  if (!("suggestions" in expected)) return;
  const suggestions = expected.suggestions ?? 0;
  const offered = actual.suggestions ?? [];
  const count = typeof suggestions === "number" ? suggestions : suggestions.length;
  expectSame(offered.length, count, `${subject}: the number of suggestions`);
  if (typeof suggestions === "number") return;
  suggestions.forEach((suggestion, index) => {
    checkSuggestion(offered[index]!, suggestion, trial, `${subject}, suggestion ${index + 1}`);
  });
}

function checkSuggestion(actual: Suggestion, expected: ExpectedSuggestion, trial: Trial, subject: string): void {
  checkKeys(expected, SUGGESTION_KEYS, subject);
  checkWording({ ...actual, text: actual.desc }, { ...expected, text: expected.desc }, trial.rule, subject);
  expectSame(applyFixes(trial.code, [actual]).output, expected.output, `${subject}: \`output\``);
}

function checkWording(
  actual: { messageId?: string; text: string },
  { messageId, data, text }: Pick<ExpectedError, "messageId" | "data"> & { text: string | RegExp | undefined },
  { meta }: Rule,
  subject: string,
): void {
  const templates = meta?.messages ?? {};
  if (messageId !== undefined) {
    const hint = spellingHint(messageId, Object.keys(templates));
    assert.ok(Object.hasOwn(templates, messageId), `${subject}: the rule has no message "${messageId}".${hint}`);
    expectSame(actual.messageId, messageId, `${subject}: \`messageId\``);
  }
  if (data) expectSame(actual.text, interpolate(templates[actual.messageId ?? ""] ?? "", data), `${subject}: the text`);
  if (typeof text === "string") expectSame(actual.text, text, `${subject}: the text`);
  else if (text) assert.match(actual.text, text, `${subject}: the text "${actual.text}" does not match ${text}.`);
}

function checkCompleteness(
  actual: LintMessage,
  expected: ExpectedError,
  { meta }: Rule,
  { requireMessage, requireLocation, requireData }: AssertionOptions,
  subject: string,
): void {
  const demand = (isMet: boolean, what: string): void =>
    assert.ok(isMet, `${subject} must state ${what}, as \`assertionOptions\` asks.`);
  const lacksData = ({ messageId, data }: Pick<ExpectedError, "messageId" | "data">): boolean =>
    !data && (meta?.messages?.[messageId ?? ""] ?? "").search(PLACEHOLDER) !== -1;

  if (requireMessage === true) demand("message" in expected || "messageId" in expected, "`message` or `messageId`");
  else if (requireMessage) demand(requireMessage in expected, `\`${requireMessage}\``);
  for (const key of requireLocation ? PLACE_KEYS : []) demand(key in expected || !(key in actual), `\`${key}\``);
  if (requireData && requireData !== "suggestion") demand(!lacksData(expected), "`data`");
  if (requireData && requireData !== "error" && typeof expected.suggestions === "object") {
    demand(!expected.suggestions.some(lacksData), "`data` in its suggestions");
  }
}

/** The text after one pass of fixes. It, and the text after each suggestion, must parse. */
function fixedText(messages: LintMessage[], { code, rule: { meta }, lint }: Trial): string {
  const fixable = messages.filter((message): message is FixableMessage => !!message.fix);
  const suggestions = messages.flatMap((message) => message.suggestions ?? []);
  assert.ok(fixable.length === 0 || meta?.fixable, "A rule that fixes must set `meta.fixable`.");
  assert.ok(suggestions.length === 0 || meta?.hasSuggestions, "A rule that suggests must set `meta.hasSuggestions`.");

  for (const suggestion of suggestions) {
    const { output } = applyFixes(code, [suggestion]);
    assert.ok(output !== code, `The suggestion "${suggestion.desc}" changes nothing.`);
    lint(output, `The text after the suggestion "${suggestion.desc}"`);
  }
  const { output } = applyFixes(code, fixable);
  if (output !== code) lint(output, "The text after fixes");
  return output;
}
