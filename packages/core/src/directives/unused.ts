import { toSeverity } from "../config/block-schema.js";
import { unknownRule } from "../config/check-names.js";
import type { FileConfig } from "../config/file-config.js";
import type { Fix } from "../contracts/fix.js";
import type { LintMessage } from "../contracts/result.js";
import type { ParsedUnit } from "../parse/parse-unit.js";
import { isSelected } from "../parse/unit.js";
import { type Directive, directiveMessage, isOurs, type Target } from "./read.js";

/** Reports directives that name no known rule, and those that have no effect. */
export function reportUnused(
  directives: readonly Directive[],
  used: ReadonlySet<Target>,
  parsed: ParsedUnit,
  config: FileConfig,
): LintMessage[] {
  const { registry, linterOptions } = config;
  const severity = toSeverity(linterOptions.reportUnusedDisableDirectives ?? "warn");

  return directives.flatMap((directive) => {
    const { targets } = directive;
    const messages: LintMessage[] = [];
    for (const { ruleId } of targets) {
      if (ruleId === undefined || registry.rule(ruleId) || registry.lacks(ruleId) || !isOurs(directive, parsed))
        continue;
      if (!isSelected(parsed.unit, parsed.unit.language.name) || config.rules.has(ruleId)) continue;
      messages.push({ ...directiveMessage(directive, unknownRule(ruleId, registry), 2, parsed), ruleId });
    }
    if (severity === 0) return messages;

    const unused = targets.filter(
      (target) => !used.has(target) && !target.isStandIn && canJudge(target, parsed, config),
    );
    const isWhollyUnused = unused.length > 0 && unused.length === targets.length;
    for (const group of isWhollyUnused ? [unused] : unused.map((target) => [target])) {
      const { line, column, language, message } = directiveMessage(directive, describeUnused(group), severity, parsed);
      const fix = isWhollyUnused ? removeComment(directive, parsed.sourceCode.text) : removeName(group[0]!);
      messages.push({ ruleId: null, severity, message, line, column, language, fix });
    }
    return messages;
  });
}

function describeUnused(targets: readonly Target[]): string {
  const { kind, label } = targets[0]!.directive;
  const names = targets.flatMap(({ ruleId }) => (ruleId === undefined ? [] : `"${ruleId}"`));
  const scope = names.length > 0 ? ` for ${names.join(", ")}` : "";
  const reason = kind === "enable" ? "there is nothing to turn back on" : "there is nothing to hide";
  return `This \`${label}\` comment is not needed${scope}: ${reason}.`;
}

/** A directive is unused only if the rules that it is meant for had their say. */
function canJudge({ directive, ruleId }: Target, parsed: ParsedUnit, config: FileConfig): boolean {
  const { unit } = parsed;
  const isAsked = config.linterOptions.reportUnusedDisableDirectives !== undefined;
  const isOursToJudge = isOurs(directive, parsed) || isAsked;
  // The other linter may run the rule with stricter options.
  if (!isOursToJudge && config.linterOptions.sharesDirectives) return false;
  const coversRulesThatAreOff = isOursToJudge || unit.configs.directives.coversRulesThatAreOff;
  if (ruleId === undefined) return coversRulesThatAreOff && !unit.selection && config.missingRules.length === 0;

  if (!isOurs(directive, parsed) && config.mayMeanOtherPlugin(ruleId, unit.language)) return false;
  const rule = config.registry.rule(ruleId);
  if (!rule) return isOurs(directive, parsed) && config.registry.lacks(ruleId) && !config.missingRules.includes(ruleId);
  if (!config.registry.languages.every((language) => !rule.runsIn(language) || isSelected(unit, language.name)))
    return false;
  return coversRulesThatAreOff || !!config.rules.get(ruleId)?.severity;
}

function removeName(target: Target): Fix {
  const { targets } = target.directive;
  const index = targets.indexOf(target);
  const [start, end] = target.range;
  return { range: index === 0 ? [start, targets[1]!.range[0]] : [targets[index - 1]!.range[1], end], text: "" };
}

/** A comment that has its line to itself takes the line along. For ESLint's spelling the fix is ESLint's: a space. */
function removeComment({ comment, label }: Directive, text: string): Fix {
  let [start, end] = comment.range;
  const lineBreak = lineBreakToKeep(text, start, end);
  if (lineBreak || label.startsWith("eslint")) return { range: comment.range, text: lineBreak ?? " " };
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  const restOfLine = /[ \t]*(\r\n?|\n|$)/y;
  restOfLine.lastIndex = end;
  const [rest, lineEnd = ""] = restOfLine.exec(text) ?? [];
  if (rest === undefined) return { range: comment.range, text: /\s/.test(text[end]!) ? "" : " " };

  const startsLine = start === 0 || /[\r\n]/.test(text[start - 1]!);
  end += rest.length - (startsLine ? 0 : lineEnd.length);
  return { range: [start, end], text: "" };
}

/** Joining the text on both sides of a comment of several lines could change what it means, or what a directive covers. */
function lineBreakToKeep(text: string, start: number, end: number): string | undefined {
  const lineBreak = /\r\n|[\r\n\u2028\u2029]/.exec(text.slice(start, end))?.[0];
  if (!lineBreak) return undefined;
  const betweenText = new RegExp(`(?<=\\S[ \\t]*)[^]{${end - start}}[ \\t]*\\S`, "y");
  betweenText.lastIndex = start;
  return betweenText.test(text) ? lineBreak : undefined;
}
