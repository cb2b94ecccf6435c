import type { LintMessage, RuleMeta } from "@polyglint/core";
import { relativePath } from "@polyglint/core/engine";
import path from "node:path";

export function displayPath(filePath: string, base: string): string {
  return path.isAbsolute(filePath) ? relativePath(base, filePath) : filePath;
}

/** CI services want paths from the top of the checkout, also when a job runs in one package's folder. */
export function checkoutRoot(cwd: string): string {
  const { GITHUB_WORKSPACE, CI_PROJECT_DIR } = process.env;
  const roots = [GITHUB_WORKSPACE, CI_PROJECT_DIR].flatMap((root) => (root ? path.resolve(root) : []));
  return roots.find((root) => cwd.startsWith(root + path.sep)) ?? cwd;
}

/** For formats in which every problem needs a rule's name. */
export function ruleName({ ruleId, fatal, crashed }: LintMessage): string {
  return ruleId ?? (crashed ? "crash" : fatal ? "syntax-error" : "directive");
}

export function severityName({ severity }: LintMessage): "error" | "warning" {
  return severity === 2 ? "error" : "warning";
}

/** A rule's `docs.url`, if it leads to a web page. */
export function documentationUrl(meta: RuleMeta | undefined): string | undefined {
  const url = meta?.docs?.url;
  return typeof url === "string" && /^https?:\/\//i.test(url) && URL.canParse(url) ? new URL(url).href : undefined;
}
