import { isDeepStrictEqual } from "node:util";
import { ruleEntrySchema, toSeverity } from "../config/block-schema.js";
import { unknownRule } from "../config/check-names.js";
import { awaitCode, type Task } from "../config/loading.js";
import { RuleSetting } from "../config/rule-setting.js";
import { validate } from "../config/validate.js";
import { ConfigError } from "../contracts/config-error.js";
import type { RuleEntry } from "../contracts/config.js";
import type { LintMessage } from "../contracts/result.js";
import type { ParsedUnit } from "../parse/parse-unit.js";
import { parseLooseObject } from "./loose-json.js";
import { type Directive, directiveMessage, isOurs, malformedMessage } from "./read.js";

/** The rule settings that comments make. A mistake in one becomes a message, and the setting is left out. */
export function* readInlineConfig(
  directives: readonly Directive[],
  parsed: ParsedUnit,
): Task<{ settings: RuleSetting[]; mistakes: LintMessage[] }> {
  const { registry, rules, linterOptions } = parsed.unit.config;
  const settings = new Map<string, RuleSetting>();
  const mistakes: LintMessage[] = [];

  function* read(directive: Directive, id: string, entry: unknown): Task<void> {
    const origin = { source: directive.label, key: id };
    if (!isOurs(directive, parsed) && parsed.unit.config.mayMeanOtherPlugin(id, parsed.unit.language)) return;
    const registered = registry.rule(id);
    if (!registered && !(registry.lacks(id) && isOurs(directive, parsed))) {
      if (isOurs(directive, parsed) && !rules.has(id)) throw new ConfigError(origin, unknownRule(id, registry));
      return;
    }
    if (settings.has(id))
      throw new ConfigError(origin, `An earlier comment already sets "${id}". This one is ignored.`);
    const { mistake } = validate(ruleEntrySchema, entry);
    if (mistake) throw new ConfigError(origin, `Invalid severity for "${id}". ${mistake.problem}`);

    const earlier = rules.get(id);
    const setting = new RuleSetting(id, entry as RuleEntry, origin, earlier);
    if (registered && setting.severity > 0) {
      yield* awaitCode([registered]);
      setting.optionsFor(registered.code.value!);
    }
    settings.set(id, setting);

    const severity = toSeverity(linterOptions.reportUnusedInlineConfigs ?? "off");
    if (severity !== 0 && changesNothing(setting, earlier)) {
      mistakes.push(
        directiveMessage(directive, `Unused inline config: "${id}" is set like this already.`, severity, parsed),
      );
    }
  }

  for (const directive of directives) {
    if (directive.kind !== "config") continue;
    let entries: Map<string, unknown>;
    try {
      entries = parseLooseObject(directive.body);
    } catch (error) {
      mistakes.push(malformedMessage(directive, `Invalid inline config. ${(error as Error).message}`, parsed));
      continue;
    }
    for (const [id, entry] of entries) {
      try {
        yield* read(directive, id, entry);
      } catch (error) {
        if (!(error instanceof ConfigError)) throw error;
        mistakes.push({ ...directiveMessage(directive, error.problem, 2, parsed), ruleId: id });
      }
    }
  }
  return { settings: [...settings.values()], mistakes };
}

function changesNothing(setting: RuleSetting, earlier: RuleSetting | undefined): boolean {
  if (setting.severity !== (earlier?.severity ?? 0)) return false;
  return setting.severity === 0 || isDeepStrictEqual(setting.userOptions, earlier?.userOptions);
}
