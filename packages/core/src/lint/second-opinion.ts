import type { ActiveRule, FileConfig } from "../config/file-config.js";
import { ConfigError } from "../contracts/config-error.js";
import { comparePositions } from "../contracts/positions.js";
import type { Target } from "../directives/read.js";
import { suppress } from "../directives/suppress.js";
import type { Ready } from "./prepare.js";
import { runRules } from "./run-rules.js";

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
    .flatMap((ours) => {
      const original = usableOriginalOf(ours, config);
      return original ? runRules(parsed, [original]).filter(({ crashed }) => !crashed) : [];
    });
  return suppress(found.sort(comparePositions), directives).used;
}

/** None if the original is the rule that has run, or does not take the options that ours took. */
function usableOriginalOf({ id, rule }: ActiveRule, config: FileConfig): ActiveRule | undefined {
  try {
    const original = config.originalOf(id);
    return original?.rule === rule ? undefined : original;
  } catch (error) {
    if (error instanceof ConfigError) return undefined;
    throw error;
  }
}
