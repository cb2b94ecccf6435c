import type { Fix, LintMessage, LintResult, RuleMeta } from "@polyglint/core";
import path from "node:path";
import { pathToFileURL } from "node:url";
import manifest from "../../package.json" with { type: "json" };
import { fingerprintsOf } from "./fingerprints.js";
import type { FormatContext } from "./formatter.js";
import { checkoutRoot, displayPath, documentationUrl, ruleName, severityName } from "./names.js";
import { printableJson } from "./terminal.js";

/** SARIF 2.1.0, which code scanning services read. */
export function sarif(results: LintResult[], context: FormatContext): string {
  const { cwd, rulesMeta } = context;
  const root = checkoutRoot(cwd);
  const ruleIds = [...new Set(results.flatMap(({ messages }) => messages.map(ruleName)))];
  const ruleIndexes = new Map(ruleIds.map((id, index) => [id, index]));

  const findings = results.flatMap((result) => {
    const file = displayPath(result.filePath, root);
    const artifactLocation = { uri: file.split("/").map(encodeURIComponent).join("/"), uriBaseId: "SRCROOT" };
    const fingerprints = fingerprintsOf(result, file, context);
    return result.messages.map((message, index) => ({
      ruleId: ruleName(message),
      ruleIndex: ruleIndexes.get(ruleName(message)),
      level: severityName(message),
      message: plainText(message.message),
      locations: [{ physicalLocation: { artifactLocation, region: regionOf(message) } }],
      partialFingerprints: { "polyglint/v1": fingerprints[index] },
      fixes: fixesOf(message, artifactLocation),
    }));
  });

  const rules = ruleIds.map((id) => describeRule(id, rulesMeta[id]));
  const run = {
    tool: { driver: { name: "Polyglint", version: manifest.version, rules } },
    invocations: [{ executionSuccessful: !results.some(({ messages }) => messages.some(({ crashed }) => crashed)) }],
    originalUriBaseIds: { SRCROOT: { uri: strictUri(pathToFileURL(path.join(root, path.sep)).href) } },
    columnKind: "utf16CodeUnits",
    results: findings,
  };
  return printableJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] });
}

function describeRule(id: string, meta: RuleMeta | undefined): object {
  const { description, why } = meta?.docs ?? {};
  const url = documentationUrl(meta);
  return {
    id,
    ...(description && { shortDescription: plainText(description) }),
    ...(why && { fullDescription: plainText(why), help: plainText(why) }),
    ...(url && { helpUri: strictUri(url) }),
  };
}

function regionOf({ line, column, endLine, endColumn }: LintMessage): object {
  const fromOne = (value: number | undefined): number | undefined => (value === undefined ? value : Math.max(value, 1));
  return {
    startLine: fromOne(line),
    startColumn: fromOne(column),
    endLine: fromOne(endLine),
    endColumn: fromOne(endColumn),
  };
}

function fixesOf({ fix, suggestions = [] }: LintMessage, artifactLocation: object): object[] | undefined {
  const changes = ({ range, text }: Fix): object[] => {
    const [start, end] = [Math.max(range[0], 0), Math.max(range[1], 0)];
    const deletedRegion = { charOffset: start, charLength: end - start };
    return [{ artifactLocation, replacements: [{ deletedRegion, insertedContent: { text } }] }];
  };
  const fixes = [
    ...(fix ? [{ artifactChanges: changes(fix) }] : []),
    ...suggestions.map(({ desc, fix }) => ({ description: plainText(desc), artifactChanges: changes(fix) })),
  ];
  return fixes.length > 0 ? fixes : undefined;
}

/** Even in SARIF's plain text, `[text](target)` is a link (section 3.11.6). */
function plainText(text: string): { text: string } {
  return { text: text.includes("](") ? text.replace(/[\\[\]]/g, "\\$&") : text };
}

/** Browsers leave some characters in a URL that RFC 3986 does not allow. */
function strictUri(url: string): string {
  return url.replace(/[|^`{}\\]|(?<!\/\/)\[|\](?![:/])/g, encodeURIComponent);
}
