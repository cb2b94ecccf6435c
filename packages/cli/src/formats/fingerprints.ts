import type { LintResult } from "@polyglint/core";
import { createHash } from "node:crypto";
import { Excerpts } from "./excerpts.js";
import type { FormatContext } from "./formatter.js";
import { ruleName } from "./names.js";

/**
 * A name for each of a file's problems that outlives edits elsewhere. It is made of the relative path, the kind of
 * problem and the text of its line, and counts the problems that are alike in all of those.
 */
export function fingerprintsOf(result: LintResult, relativePath: string, context: FormatContext): string[] {
  const excerpts = Excerpts.of(result, context);
  const counts = new Map<string, number>();
  return result.messages.map((message) => {
    const row = excerpts?.firstRow(message);
    // A message may cite a line by its number.
    const kind = (row && message.messageId) ?? message.message.replace(/\d+/g, "");
    const key = JSON.stringify([
      relativePath,
      ruleName(message),
      kind,
      row?.before.trim(),
      row?.marked,
      row?.after.trim(),
    ]);
    const count = counts.get(key) ?? 0;
    counts.set(key, count + 1);
    return createHash("sha256").update(`${key}${count}`).digest("hex").slice(0, 32);
  });
}
