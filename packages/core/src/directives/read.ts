import type { Location, Range } from "../contracts/positions.js";
import { type LintMessage, placeOf } from "../contracts/result.js";
import type { Comment } from "../contracts/syntax.js";
import type { ParsedUnit } from "../parse/parse-unit.js";

const TOOLS = ["eslint", "polyglint"];
const SWITCHES = ["disable", "enable", "disable-line", "disable-next-line"] as const;

export type DirectiveKind = (typeof SWITCHES)[number] | "config";

export interface Directive {
  kind: DirectiveKind;
  /** As written: `eslint-disable`, `polyglint`, … */
  label: string;
  comment: Comment;
  loc: Location;
  /** What stands between the label and the reason. */
  body: string;
  reason: string;
  /** One for each rule that it disables or enables, or a single one without a rule. None for `config`. */
  targets: Target[];
}

export interface Target {
  directive: Directive;
  ruleId: string | undefined;
  /** Whether `ruleId` stands in for the rule that is named, whose problems may not all be ours. */
  isStandIn?: boolean;
  /** Of the rule's name in the text, with its quotes. */
  range: Range;
}

/** A comment is a directive if its first word is one of these labels. */
const KINDS_BY_LABEL = new Map<string, DirectiveKind>([
  ...TOOLS.map((tool) => [tool, "config"] as const),
  ...TOOLS.flatMap((tool) => SWITCHES.map((kind) => [`${tool}-${kind}`, kind] as const)),
]);
const WORD = /\S+/;
const REASON = /\s-{2,}\s/;
/** A comment that merely starts with the tool's name is prose. */
const RULE_SETTING = /^\s*\{?\s*["']?[\w@./-]+["']?\s*:/;

export function readDirectives(parsed: ParsedUnit): { directives: Directive[]; mistakes: LintMessage[] } {
  const { sourceCode, language, context } = parsed;
  const directives: Directive[] = [];
  const mistakes: LintMessage[] = [];
  if (!context.inlineConfig && !parsed.unit.configs.directives.warnsWhenIgnored) return { directives, mistakes };

  for (const comment of sourceCode.getAllComments()) {
    const mistake = context.inlineConfig && language.directiveMistake?.(comment);
    if (mistake) mistakes.push(malformedMessage({ loc: sourceCode.getLoc(comment) }, mistake, parsed));
    const ignoredLabel = !context.inlineConfig && language.directiveLabel?.(comment);
    if (ignoredLabel) {
      mistakes.push(ignoredMessage({ label: ignoredLabel, loc: sourceCode.getLoc(comment) }, parsed));
      continue;
    }

    const label = WORD.exec(comment.value)?.[0] ?? "";
    const kind = KINDS_BY_LABEL.get(label);
    if (!kind || language.allowsDirective?.(comment, label) === false) continue;

    const rest = comment.value.trimStart().slice(label.length);
    const separator = REASON.exec(rest);
    const body = rest.slice(0, separator?.index);
    const reason = separator ? rest.slice(separator.index + separator[0].length).trim() : "";
    if (kind === "config" && !RULE_SETTING.test(body)) continue;

    const loc = sourceCode.getLoc(comment);
    const directive: Directive = { kind, label, comment, loc, body, reason, targets: [] };
    if (!context.inlineConfig) {
      mistakes.push(ignoredMessage(directive, parsed));
      continue;
    }
    if (kind === "disable-line" && loc.start.line !== loc.end.line) {
      mistakes.push(directiveMessage(directive, `${label} must be on one line.`, 2, parsed));
      continue;
    }
    if (kind !== "config")
      directive.targets = targetsOf(directive, sourceCode.text).flatMap((target) => withStandIns(target, parsed));
    directives.push(directive);
  }
  return { directives, mistakes };
}

function targetsOf(directive: Directive, text: string): Target[] {
  const { comment, label, body } = directive;
  const targets = new Map<string, Target>();
  let position = text.indexOf(label, comment.range[0]) + label.length;
  for (const item of body.split(",")) {
    const written = item.trim();
    if (!written) continue;
    // A parser may have changed the comment's line ends, so each name is looked up in the text itself.
    const start = written.includes("\n") ? position : text.indexOf(written, position);
    position = start + written.length;
    const ruleId = written.replace(/^(["'])(.*)\1$/s, "$2");
    if (!targets.has(ruleId)) targets.set(ruleId, { directive, ruleId, range: [start, position] });
  }
  return targets.size > 0 ? [...targets.values()] : [{ directive, ruleId: undefined, range: comment.range }];
}

function withStandIns(target: Target, { language, unit }: ParsedUnit): Target[] {
  const { registry } = unit.config;
  if (target.ruleId === undefined || registry.rule(target.ruleId)) return [target];
  const ruleIds = language.standInsFor?.(target.ruleId).filter((id) => registry.rule(id)) ?? [];
  return ruleIds.length === 0 ? [target] : ruleIds.map((ruleId) => ({ ...target, ruleId, isStandIn: true }));
}

export function directiveMessage(
  { loc }: Pick<Directive, "loc">,
  message: string,
  severity: 1 | 2,
  { label }: ParsedUnit,
): LintMessage {
  return { ruleId: null, severity, message, ...placeOf(loc.start, loc.end), language: label };
}

export function malformedMessage(directive: Pick<Directive, "loc">, problem: string, parsed: ParsedUnit): LintMessage {
  const message = directiveMessage(directive, problem, 2, parsed);
  return parsed.unit.configs.directives.isFatalIfMalformed ? { ...message, fatal: true } : message;
}

function ignoredMessage({ label, loc }: Pick<Directive, "label" | "loc">, parsed: ParsedUnit): LintMessage {
  return directiveMessage({ loc }, `${label} has no effect, because the config sets noInlineConfig.`, 1, parsed);
}

/** Whether a directive is ours to judge, and not meant for another linter that runs beside us. */
export function isOurs({ label }: Directive, { unit }: ParsedUnit): boolean {
  return unit.configs.directives.ownPrefixes.some((prefix) => label.startsWith(prefix));
}
