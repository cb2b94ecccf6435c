import type { Fix, LintMessage, LintResult } from "@polyglint/core";
import path from "node:path";
import { pathToFileURL } from "node:url";
import manifest from "../../../package.json" with { type: "json" };
import { fingerprintsOf } from "../fingerprints.js";
import type { FormatContext } from "../formatter.js";
import { checkoutRoot, displayPath, ruleName, severityName } from "../names.js";
import { printableJson } from "../terminal.js";
import { lineHashes } from "./line-hashes.js";
import { NEWLINES, regionsOf } from "./regions.js";
import { describeRule } from "./rules.js";
import { plainText, strictUri } from "./strings.js";

/** SARIF 2.1.0, which code scanning services read. */
export function sarif(results: LintResult[], context: FormatContext): string {
  const { cwd, rulesMeta } = context;
  const root = checkoutRoot(cwd);
  const ruleIds = [...new Set(results.flatMap(({ messages }) => messages.map(ruleName)))];
  const ruleIndexes = new Map(ruleIds.map((id, index) => [id, index]));

  const findings = results.flatMap((result) => {
    if (result.messages.length === 0) return [];
    const file = displayPath(result.filePath, root);
    const artifactLocation = locationOf(file, root);
    const fingerprints = fingerprintsOf(result, file, context);
    const text = result.output ?? result.source;
    const hashes = text === undefined ? [] : lineHashes(text);
    const regions = regionsOf(result.messages, text, context.lineBreaks.get(result.language));
    return result.messages.map((message, index) => ({
      ruleId: ruleName(message),
      ruleIndex: ruleIndexes.get(ruleName(message)),
      level: severityName(message),
      message: plainText(message.message.trim() ? message.message : ruleName(message)),
      locations: [{ physicalLocation: { artifactLocation, region: regions[index] } }],
      partialFingerprints: {
        "polyglint/v1": fingerprints[index],
        primaryLocationLineHash: hashes[regions[index]!.startLine - 1] ?? fingerprints[index],
      },
      fixes: fixesOf(message, artifactLocation),
    }));
  });

  const rules = ruleIds.map((id) => describeRule(id, rulesMeta[id]));
  const run = {
    tool: { driver: { name: "Polyglint", version: manifest.version, rules } },
    invocations: [{ executionSuccessful: !results.some(({ messages }) => messages.some(({ crashed }) => crashed)) }],
    originalUriBaseIds: { SRCROOT: { uri: fileUri(path.join(root, path.sep)) } },
    columnKind: "utf16CodeUnits",
    newlineSequences: NEWLINES,
    results: findings,
  };
  return printableJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] });
}

/** A file outside the root gets an absolute URI, because a `file:` URI may have no `..` (section 3.10.2). */
function locationOf(file: string, root: string): object {
  if (file.startsWith("../") || path.isAbsolute(file)) return { uri: fileUri(path.resolve(root, file)) };
  return { uri: file.split("/").map(encodeURIComponent).join("/"), uriBaseId: "SRCROOT" };
}

function fileUri(absolute: string): string {
  return strictUri(pathToFileURL(absolute).href);
}

/** The schema allows no fix twice. */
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
  return fixes.length > 0 ? [...new Map(fixes.map((each) => [JSON.stringify(each), each])).values()] : undefined;
}
