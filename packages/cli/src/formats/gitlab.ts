import type { LintResult } from "@polyglint/core";
import { fingerprintsOf } from "./fingerprints.js";
import type { FormatContext } from "./formatter.js";
import { checkoutRoot, displayPath, ruleName } from "./names.js";
import { printableJson } from "./terminal.js";

const CATEGORIES = { problem: "Bug Risk", suggestion: "Clarity", layout: "Style" };

/** Code Climate issues, which GitLab shows as a code quality report. */
export function gitlab(results: LintResult[], context: FormatContext): string {
  const { cwd, rulesMeta } = context;
  const root = checkoutRoot(cwd);
  const issues = results.flatMap((result) => {
    const path = displayPath(result.filePath, root);
    const fingerprints = fingerprintsOf(result, path, context);
    return result.messages.map((message, index) => ({
      type: "issue",
      check_name: ruleName(message),
      description: message.message,
      categories: [CATEGORIES[rulesMeta[ruleName(message)]?.type ?? "problem"] ?? CATEGORIES.problem],
      severity: message.severity !== 2 ? "minor" : message.fatal ? "critical" : "major",
      fingerprint: fingerprints[index],
      location: { path, lines: { begin: message.line, end: message.endLine ?? message.line } },
    }));
  });
  return printableJson(issues);
}
