import type { LintMessage } from "@polyglint/core";
import { fatalMessage, type FixFilter, lintText, type ProjectStore, whenLoaded } from "@polyglint/core/engine";
import { readSource } from "../files/read-text.js";
import { type Outcome, resultWith } from "./outcome.js";
import type { Target } from "./targets.js";

export const FIX_TYPES = ["problem", "suggestion", "layout", "directive"] as const;

export interface FixChoice {
  fix?: boolean | undefined;
  /** Fix only the problems of these types of rule. */
  fixTypes?: readonly (typeof FIX_TYPES)[number][] | undefined;
  /** Leave warnings unfixed. */
  errorsOnly?: boolean | undefined;
}

export async function lintFile(target: Target, store: ProjectStore, choice: FixChoice): Promise<Outcome> {
  const { filePath, language } = target;
  let text: string;
  try {
    text = readSource(filePath);
  } catch (error) {
    const message = fatalMessage(`The file could not be read: ${(error as Error).message}`, language.name);
    return { result: resultWith(filePath, language.name, [{ ...message, crashed: true }]), notices: [] };
  }
  return lintSource(text, target, store, choice);
}

export function lintSource(text: string, target: Target, store: ProjectStore, choice: FixChoice): Promise<Outcome> {
  return whenLoaded(() => {
    const project = store.open(target.configs);
    const result = lintText({ ...target, text, project, fix: choice.fix && fixFilter(target, choice) });
    return { result, notices: [...project.notices], ...(result.output !== undefined && { original: text }) };
  });
}

function fixFilter({ configs, filePath }: Target, { fixTypes, errorsOnly }: FixChoice): FixFilter {
  const typeOf = ({ ruleId }: LintMessage): string | undefined =>
    ruleId === null ? "directive" : configs.configFor(filePath).registry.rule(ruleId)?.rule.meta?.type;
  return (message) =>
    (!errorsOnly || message.severity === 2) && (!fixTypes || fixTypes.some((type) => type === typeOf(message)));
}
