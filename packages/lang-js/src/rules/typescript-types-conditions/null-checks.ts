/** Without `strictNullChecks`, no type shows `null` or `undefined`, so the rules about them would give wrong advice. */
import type { Listeners } from "@polyglint/core";
import type { JsSyntax } from "../../syntax.js";
import { isStrictOptionOn } from "../../types/questions/options.js";
import type { Types } from "../../types/types.js";
import { flag } from "./flag-option.js";

export const NULL_CHECKS = {
  option: {
    allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing: flag(
      "Whether the rule runs although `strictNullChecks` is off. Many of its reports are then wrong.",
    ),
  },
  default: { allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing: false },
  message: { needsNullChecks: "This rule needs the compiler option `strictNullChecks`. Turn it on, or the rule off." },
};

interface Reporter {
  options: readonly [typeof NULL_CHECKS.default, ...unknown[]];
  report(problem: { range: [number, number]; messageId: "needsNullChecks" }): void;
}

/** The listeners of a rule if the file has null checks, and otherwise one report that says so. */
export function withNullChecks(context: Reporter, types: Types, listeners: Listeners<JsSyntax>): Listeners<JsSyntax> {
  const [{ allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing: isForced }] = context.options;
  if (isForced || isStrictOptionOn(types, "strictNullChecks")) return listeners;
  return { Program: () => context.report({ range: [0, 0], messageId: "needsNullChecks" }) };
}
