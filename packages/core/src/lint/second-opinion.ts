import type { ActiveRule, FileConfig } from "../config/file-config.js";
import { ConfigError } from "../contracts/config-error.js";
import { comparePositions } from "../contracts/positions.js";
import type { LintMessage } from "../contracts/result.js";
import type { Target } from "../directives/read.js";
import { suppress } from "../directives/suppress.js";
import type { ParsedUnit } from "../parse/parse-unit.js";
import type { Ready } from "./prepare.js";
import { runRules } from "./run-rules.js";

/** Replaces the problems of each rule that defers to its original by those that the original finds. */
export function withOriginalsVerdicts(found: LintMessage[], { rules, config, parsed }: Ready): LintMessage[] {
  const { adapter } = config.registry;
  if (!adapter?.defersToOriginal || found.length === 0 || found[0]!.crashed) return found;
  const reporting = new Set(found.map(({ ruleId }) => ruleId));
  return rules
    .filter(({ id }) => reporting.has(id) && adapter.defersToOriginal!(id))
    .reduce((messages, ours) => {
      const theirs = askOriginal(ours, config, parsed);
      return theirs ? messages.filter(({ ruleId }) => ruleId !== ours.id).concat(theirs) : messages;
    }, found);
}

/**
 * The targets of directives that the adapter's linter needs, because its version of a rule reports where ours does not.
 * Only the rules of targets that are not yet `used` run again.
 */
export function usedByOriginals({ directives, rules, config, parsed }: Ready, used: ReadonlySet<Target>): Set<Target> {
  const idleIds = new Set(
    directives.flatMap(({ targets }) => targets.filter((target) => !used.has(target)).map(({ ruleId }) => ruleId)),
  );
  const found = rules
    .filter(({ id }) => idleIds.has(id) || idleIds.has(undefined))
    .flatMap((ours) => askOriginal(ours, config, parsed) ?? []);
  return suppress(found.sort(comparePositions), directives).used;
}

/** No answer if the original is the rule that has run, rejects the options that ours took, or throws. */
function askOriginal({ id, rule }: ActiveRule, config: FileConfig, parsed: ParsedUnit): LintMessage[] | undefined {
  try {
    const original = config.originalOf(id);
    const messages = original && original.rule !== rule ? runRules(parsed, [original]) : undefined;
    return messages?.[0]?.crashed ? undefined : messages;
  } catch (error) {
    if (error instanceof ConfigError) return undefined;
    throw error;
  }
}
