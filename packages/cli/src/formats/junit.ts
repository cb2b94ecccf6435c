import type { LintMessage, LintResult } from "@polyglint/core";
import type { FormatContext } from "./formatter.js";
import { displayPath, ruleName, severityName } from "./names.js";
import { element, escapeXml, XML_DECLARATION } from "./xml.js";

/** A suite for each file, with a failed case for each problem, or else one case that passed. */
export function junit(results: LintResult[], { cwd }: FormatContext): string {
  const suites = results.map((result) => {
    const file = displayPath(result.filePath, cwd);
    const failed = result.messages.map((message) => failedCase(message, file));
    const cases = failed.length > 0 ? failed : [element("testcase", { name: file, classname: file, file, time: 0 })];
    return element("testsuite", { name: file, ...countCases([result]) }, cases);
  });
  return `${XML_DECLARATION}\n${element("testsuites", { name: "polyglint", ...countCases(results) }, suites)}`;
}

function countCases(results: readonly LintResult[]): Record<string, number> {
  const counts = { tests: 0, failures: 0, errors: 0, time: 0 };
  for (const { messages } of results) {
    counts.tests += messages.length || 1;
    for (const message of messages) counts[isFatalError(message) ? "errors" : "failures"]++;
  }
  return counts;
}

/** A syntax error may be only a warning, and then counts like any other. */
function isFatalError({ fatal, severity }: LintMessage): boolean {
  return fatal === true && severity === 2;
}

/** The name has the position, because viewers fold cases of one name into one. */
function failedCase(message: LintMessage, file: string): string {
  const place = `${message.line}:${message.column}`;
  const failure = element(
    isFatalError(message) ? "error" : "failure",
    { message: message.message, type: severityName(message) },
    escapeXml(`${file}:${place}: ${message.message} (${ruleName(message)})`),
  );
  return element("testcase", { name: `${ruleName(message)} at ${place}`, classname: file, file, time: 0 }, failure);
}
