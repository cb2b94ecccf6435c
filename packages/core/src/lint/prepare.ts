import type { ActiveRule, FileConfig } from "../config/file-config.js";
import { awaitCode, type Task } from "../config/loading.js";
import type { RuleSetting } from "../config/rule-setting.js";
import type { LintMessage } from "../contracts/result.js";
import { readInlineConfig } from "../directives/inline-config.js";
import { type Directive, readDirectives } from "../directives/read.js";
import { awaitAllLinkers, awaitLinkersOfTargets, withoutIdleRules } from "../links/loading.js";
import { crashMessage } from "../parse/crash.js";
import { mayEmbed, type ParsedUnit, parseUnit } from "../parse/parse-unit.js";
import { isSelected, isWorthParsing, type Unit } from "../parse/unit.js";
import { regionUnits } from "../regions/region-units.js";
import { isGenerated } from "./generated.js";

/** A text with all that its rules need. Nothing remains to be parsed or loaded. */
export interface Ready {
  kind: "ready";
  unit: Unit;
  parsed: ParsedUnit;
  /** With what comments set. */
  config: FileConfig;
  rules: readonly ActiveRule[];
  directives: Directive[];
  /** The faults in its directives. */
  mistakes: LintMessage[];
  regions: Prepared[];
}

/** A text is `skipped` if nothing in it is to be reported on. It has `failed` if it does not parse. */
export type Prepared =
  Ready | { kind: "skipped"; unit: Unit; isGenerated?: true } | { kind: "failed"; unit: Unit; messages: LintMessage[] };

/** Parses a text and its regions, and waits for the code that they need. `inherited` is what hosts' comments set. */
export function* prepare(given: Unit, inherited: readonly RuleSetting[] = []): Task<Prepared> {
  const unit = given.config.linterOptions.preferBuiltIn ? yield* inPreferredLanguage(given) : given;
  const { language, stopwatch } = unit;
  const isReported = isSelected(unit, language.name);
  if (!isReported && language.embeds === false) return { kind: "skipped", unit };
  yield* awaitCode([language]);
  if (!isReported && !mayEmbed(unit, (name) => isSelected(unit, name))) return { kind: "skipped", unit };
  if (unit.config.linterOptions.skipGenerated && !unit.host && isGenerated(unit))
    return { kind: "skipped", unit, isGenerated: true };

  // A mistake in a rule's options is reported even if the text does not parse.
  if (isReported) yield* unit.config.rulesFor(language);
  if (language.reads === "regions") yield* awaitHostLanguages(unit);
  if (language.reads === "links") yield* awaitAllLinkers(unit);
  const parsed = stopwatch ? stopwatch.parse(() => parseUnit(unit)) : parseUnit(unit);
  if (!("sourceCode" in parsed)) return { kind: "failed", unit, messages: parsed };

  const { directives, mistakes } = readDirectives(parsed);
  const inline = yield* readInlineConfig(directives, parsed);
  const settings = [...inherited, ...inline.settings];
  const config = unit.config.withRules(settings);
  const rules = isReported ? withoutIdleRules(yield* config.rulesFor(language), unit) : [];
  if (rules.some(({ reads }) => reads === "regions")) yield* awaitHostLanguages(unit);

  let guests: Unit[];
  try {
    if (rules.some(({ reads }) => reads === "links")) yield* awaitAllLinkers(unit);
    else if (rules.some(({ reads }) => reads === "targets")) yield* awaitLinkersOfTargets(parsed);
    guests = regionUnits(parsed);
  } catch (error) {
    return { kind: "failed", unit, messages: [crashMessage(error, `The language "${language.name}"`, unit)] };
  }
  const regions: Prepared[] = [];
  for (const guest of guests) {
    if (guest.language.embeds === undefined) yield* awaitCode([guest.language]);
    if (isWorthParsing({ ...guest, config: guest.config.withRules(settings) }))
      regions.push(yield* prepare(guest, settings));
  }
  const reported = isReported ? [...mistakes, ...inline.mistakes] : [];
  return { kind: "ready", unit, parsed, config, rules, directives, mistakes: reported, regions };
}

function* inPreferredLanguage(unit: Unit): Task<Unit> {
  const { language, config, text } = unit;
  const { adapter } = config.registry;
  if (!adapter?.preferredLanguage) return unit;
  // Whoever has asked for this text, such as an editor, may go on to use the language that it named.
  yield* awaitCode([language]);
  return { ...unit, language: yield* adapter.preferredLanguage(language, config, text) };
}

/** `project.regionsOf` may be asked about any file and must answer at once, so it needs every language that embeds. */
function awaitHostLanguages({ config, configs }: Unit): Task<void> {
  const languages = [...config.registry.languages, ...configs.registry.languages];
  return awaitCode(languages.filter(({ embeds }) => embeds !== false));
}
