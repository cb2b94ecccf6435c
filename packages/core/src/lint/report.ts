import type { ActiveRule } from "../config/file-config.js";
import type { Fix } from "../contracts/fix.js";
import type { Position } from "../contracts/positions.js";
import { type LintMessage, placeOf, type Suggestion } from "../contracts/result.js";
import type { FixFunction, ReportDescriptor, Rule, SuggestionDescriptor } from "../contracts/rule.js";
import { joinFixes, SourceFixer } from "../fixes/fixer.js";
import type { Source } from "../source/source-code.js";

type Data = Readonly<Record<string, unknown>> | undefined;

export const PLACEHOLDER = /\{\{\s*([^{}]+?)\s*\}\}/g;

/** A placeholder without data stays as it is. */
export function interpolate(template: string, data: Data): string {
  if (!data) return template;
  return template.replace(PLACEHOLDER, (placeholder, name: string) =>
    name in data ? String(data[name]) : placeholder,
  );
}

/** Turns what a rule reports into a message. */
export function toMessage(
  report: ReportDescriptor,
  active: ActiveRule,
  sourceCode: Source,
  language: string,
): LintMessage {
  const { messageId, message: literal } = report as { messageId?: string; message?: string };
  const message: LintMessage = {
    ruleId: active.id,
    severity: active.severity,
    message: interpolate(templateOf(active.rule, messageId, literal), report.data),
    ...placeOf(...locate(report, sourceCode)),
    language,
  };
  if (messageId) message.messageId = messageId;

  const fix = runFix(report.fix, sourceCode);
  const suggestions = report.suggest?.flatMap((suggestion) => toSuggestion(suggestion, active.rule, sourceCode)) ?? [];
  if (fix && active.isAutofixDisabled) suggestions.unshift({ desc: `Apply the fix of ${active.id}.`, fix });
  else if (fix) message.fix = fix;
  if (suggestions.length > 0) message.suggestions = suggestions;
  return message;
}

function locate({ loc, range, node }: ReportDescriptor, sourceCode: Source): [Position, Position?] {
  if (loc) return "start" in loc ? [loc.start, loc.end] : [loc];
  const offsets = range ?? (node && sourceCode.getRange(node));
  if (!offsets) throw new TypeError("A report needs a `loc`, a `range` or a `node` that has a range.");
  return [sourceCode.lineMap.positionAt(offsets[0]), sourceCode.lineMap.positionAt(offsets[1])];
}

function templateOf({ meta }: Rule, messageId: string | undefined, literal: string | undefined): string {
  const template = messageId ? meta?.messages?.[messageId] : literal;
  if (typeof template === "string") return template;
  throw new TypeError(
    messageId ? `\`meta.messages\` has no "${messageId}".` : "A report needs a `messageId` or a text.",
  );
}

function toSuggestion(suggestion: SuggestionDescriptor, rule: Rule, sourceCode: Source): Suggestion[] {
  const { messageId, desc, data } = suggestion as { messageId?: string; desc?: string; data?: Data };
  const text = interpolate(templateOf(rule, messageId, desc), data);
  const fix = runFix(suggestion.fix, sourceCode);
  return fix ? [{ ...(messageId && { messageId }), ...(data && { data: plainData(data) }), desc: text, fix }] : [];
}

function runFix(fix: FixFunction | null | undefined, sourceCode: Source): Fix | undefined {
  return typeof fix === "function" ? joinFixes(fix(new SourceFixer(sourceCode)), sourceCode.text) : undefined;
}

/** Results must survive JSON, which a node among the data would not. */
function plainData(data: NonNullable<Data>): Data {
  const isPlain = (value: unknown): boolean => ["string", "number", "boolean"].includes(typeof value);
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, isPlain(value) ? value : String(value)]));
}
