import type { LintResult } from "@polyglint/core";
import { ruleName, severityName } from "./names.js";
import { element, XML_DECLARATION } from "./xml.js";

export function checkstyle(results: LintResult[]): string {
  const files = results.map(({ filePath, messages }) => {
    const errors = messages.map((message) =>
      element("error", {
        line: message.line,
        column: message.column,
        severity: severityName(message),
        message: message.message,
        source: ruleName(message),
      }),
    );
    return element("file", { name: filePath }, errors);
  });
  return `${XML_DECLARATION}\n${element("checkstyle", { version: "4.3" }, files)}`;
}
