import type { ActiveRule } from "../config/file-config.js";
import type { LintMessage } from "../contracts/result.js";
import type { RuleContext } from "../contracts/rule.js";
import { ownLinks } from "../links/own-links.js";
import { crashMessage } from "../parse/crash.js";
import type { ParsedUnit } from "../parse/parse-unit.js";
import { Dispatcher } from "../traverse/dispatcher.js";
import { toMessage } from "./report.js";

/** The rules' messages in the order of reporting, or the one message that says which rule threw. */
export function runRules(parsed: ParsedUnit, rules: readonly ActiveRule[]): LintMessage[] {
  const { sourceCode, language, unit } = parsed;
  const messages: LintMessage[] = [];
  if (rules.length === 0) return messages;

  const dispatcher = new Dispatcher(sourceCode, language.selectorClasses);
  dispatcher.onPromise = unit.onPromise;
  try {
    for (const active of rules) {
      dispatcher.ruleId = active.id;
      const context = contextFor(active, parsed, messages);
      const listeners = unit.stopwatch ? unit.stopwatch.createRule(active.rule, context) : active.rule.create(context);
      if (listeners instanceof Promise) {
        // This error says all that the promise could.
        listeners.catch(() => {});
        throw new TypeError("`create` must return its listeners, so it cannot be async.");
      }
      if (typeof listeners !== "object" || listeners === null)
        throw new TypeError("`create` must return its listeners.");
      dispatcher.add(active.id, listeners);
    }
    dispatcher.run();
    return messages;
  } catch (error) {
    const [{ ruleId }, node] = [dispatcher, sourceCode.visiting];
    const culprit = ruleId ? `The rule "${ruleId}"` : `The code path analyzer of "${unit.language.name}"`;
    const offset = (node && sourceCode.getRange(node)?.[0]) ?? 0;
    return [crashMessage(error, culprit, unit, sourceCode.lineMap.positionAt(offset))];
  }
}

function contextFor(active: ActiveRule, parsed: ParsedUnit, messages: LintMessage[]): RuleContext {
  const { sourceCode, context, label, unit } = parsed;
  return {
    id: active.id,
    options: active.options,
    sourceCode,
    language: unit.language.name,
    languageOptions: context.options,
    settings: unit.config.settings,
    filename: unit.filePath,
    physicalFilename: unit.physicalPath ?? unit.embedding?.hostPath ?? unit.filePath,
    cwd: unit.project.cwd,
    project: unit.project,
    embedding: unit.embedding,
    links: () => ownLinks(parsed),
    report: (descriptor) => void messages.push(toMessage(descriptor, active, sourceCode, label)),
  };
}
