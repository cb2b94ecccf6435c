import { comparePositions } from "../contracts/positions.js";
import type { LintMessage, Verdict } from "../contracts/result.js";
import { suppress } from "../directives/suppress.js";
import { reportUnused } from "../directives/unused.js";
import { isSelected, type Unit } from "../parse/unit.js";
import { RegionMap } from "../regions/region-map.js";
import type { Prepared, Ready } from "./prepare.js";
import { runRules } from "./run-rules.js";
import { usedByOriginals, withOriginalsVerdicts } from "./second-opinion.js";

/** Runs the rules of a prepared text and of its regions, each once, and applies the directives. */
export function verify(prepared: Prepared): Verdict {
  const verdict = verdictOf(prepared);
  const onlyWarn =
    prepared.unit.config.linterOptions.onlyWarn ||
    (prepared.kind === "ready" && verdict.messages.length > 0 && prepared.parsed.result.onlyWarn);
  if (onlyWarn) return { ...verdict, messages: verdict.messages.map(asWarning) };
  if (!prepared.unit.config.registry.adapter?.onlyWarns) return verdict;
  return { ...verdict, messages: verdict.messages.map((message) => (message.fatal ? message : asWarning(message))) };
}

/** A crash is no problem of the text, and stays a failure. */
function asWarning(message: LintMessage): LintMessage {
  return message.crashed ? message : { ...message, severity: 1 };
}

function verdictOf(prepared: Prepared): Verdict {
  const { unit } = prepared;
  if (prepared.kind === "failed") return failed(unit, prepared.messages);
  if (prepared.kind === "skipped")
    return {
      label: unit.language.name,
      syntaxErrors: 0,
      messages: [],
      suppressedMessages: [],
      isGenerated: prepared.isGenerated,
    };

  const { parsed, config, rules, directives, mistakes } = prepared;
  if (config.missingRules.length > 0)
    unit.project.notice(config.registry.adapter!.describeMissingRules(config.missingRules));
  const own = withOriginalsVerdicts(runRules(parsed, rules), prepared);
  const regions = verifyRegions(prepared);

  const found = own.concat(regions.messages, mistakes).sort(comparePositions);
  const crash = found.find((message) => message.crashed);
  if (crash) return failed(unit, [crash]);

  const { messages, suppressedMessages, used } = suppress(found, directives);
  let unused = reportUnused(directives, used, parsed, config);
  if (unused.length > 0 && config.registry.adapter?.originalOf)
    unused = reportUnused(directives, new Set([...used, ...usedByOriginals(prepared, used)]), parsed, config);
  return {
    label: parsed.label,
    syntaxErrors: regions.syntaxErrors,
    messages: unused.length > 0 ? messages.concat(unused).sort(comparePositions) : messages,
    suppressedMessages: suppressedMessages.concat(regions.suppressedMessages).sort(comparePositions),
  };
}

function verifyRegions({ parsed, regions }: Ready): Omit<Verdict, "label"> {
  const all: Omit<Verdict, "label"> = { messages: [], suppressedMessages: [], syntaxErrors: 0 };
  for (const region of regions) {
    if (region.kind === "skipped") continue;
    const { messages, suppressedMessages, syntaxErrors } = verify(region);
    const map = new RegionMap(region.unit, parsed.sourceCode);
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
