import type { RuleSetting } from "../config/rule-setting.js";
import { readInlineConfig } from "../directives/inline-config.js";
import { readDirectives } from "../directives/read.js";
import { suppress } from "../directives/suppress.js";
import { reportUnused } from "../directives/unused.js";
import { RegionMap } from "../regions/region-map.js";
import { regionUnits } from "../regions/region-units.js";
import { comparePositions } from "../source/positions.js";
import { crashMessage } from "./crash.js";
import { mayEmbed, type ParsedUnit, parseUnit } from "./parse-unit.js";
import type { Findings, LintMessage } from "./result.js";
import { runRules } from "./run-rules.js";
import { isSelected, isWorthParsing, type Unit } from "./unit.js";

export interface Verdict extends Findings {
  /** The language's name in results. */
  label: string;
  /** How many texts did not parse: the unit's own, or its regions'. Some of those get no message. */
  syntaxErrors: number;
}

/** One pass over a text: parse, traverse, embedded regions, directives. `inherited` is what hosts' comments set. */
export function verify(unit: Unit, inherited: readonly RuleSetting[] = []): Verdict {
  const isReported = isSelected(unit, unit.language.name);
  if (!isReported && !mayEmbed(unit))
    return { label: unit.language.name, syntaxErrors: 0, messages: [], suppressedMessages: [] };
  // Asking for the rules first loads them before the parse that loading would make us repeat.
  if (isReported) unit.config.rulesFor(unit.language);
  const parsed = unit.stopwatch ? unit.stopwatch.parse(() => parseUnit(unit)) : parseUnit(unit);
  if (!("sourceCode" in parsed)) return failed(unit, parsed);

  const { directives, mistakes } = readDirectives(parsed);
  const inline = readInlineConfig(directives, parsed);
  const settings = [...inherited, ...inline.settings];
  const config = unit.config.withRules(settings);
  if (config.missingRules.length > 0)
    unit.project.notice(unit.configs.adapter!.describeMissingRules(config.missingRules));
  const own = isReported ? runRules(parsed, config.rulesFor(unit.language)) : [];
  const regions = verifyRegions(parsed, settings);

  const found = own
    .concat(regions.messages, isReported ? [...mistakes, ...inline.mistakes] : [])
    .sort(comparePositions);
  const crash = found.find((message) => message.crashed);
  if (crash) return failed(unit, [crash]);

  const { messages, suppressedMessages, used } = suppress(found, directives);
  const unused = reportUnused(directives, used, parsed, config);
  return {
    label: parsed.label,
    syntaxErrors: regions.syntaxErrors,
    messages: unused.length > 0 ? messages.concat(unused).sort(comparePositions) : messages,
    suppressedMessages: suppressedMessages.concat(regions.suppressedMessages).sort(comparePositions),
  };
}

function verifyRegions(parsed: ParsedUnit, settings: readonly RuleSetting[]): Omit<Verdict, "label"> {
  const all: Omit<Verdict, "label"> = { messages: [], suppressedMessages: [], syntaxErrors: 0 };
  let units: Unit[];
  try {
    units = regionUnits(parsed).filter((unit) => isWorthParsing({ ...unit, config: unit.config.withRules(settings) }));
  } catch (error) {
    return { ...all, messages: [crashMessage(error, `The language "${parsed.unit.language.name}"`, parsed.unit)] };
  }
  for (const unit of units) {
    const { messages, suppressedMessages, syntaxErrors } = verify(unit, settings);
    const map = new RegionMap(unit, parsed.sourceCode);
    for (const message of map.toHost(messages)) all.messages.push(message);
    for (const message of map.toHost(suppressedMessages)) all.suppressedMessages.push(message);
    all.syntaxErrors += syntaxErrors;
  }
  return all;
}

function failed(unit: Unit, messages: LintMessage[]): Verdict {
  const hasCrashed = messages.some(({ crashed }) => crashed);
  const { name } = unit.language;
  // An interpolation may be what makes a region's text valid.
  const isExcused = unit.embedding && (unit.embedding.holes.length > 0 || !unit.config.languagesInUse.has(name));
  const isReported = hasCrashed || (isSelected(unit, name) && !isExcused);
  return {
    label: name,
    syntaxErrors: hasCrashed ? 0 : 1,
    messages: isReported ? messages : [],
    suppressedMessages: [],
  };
}
