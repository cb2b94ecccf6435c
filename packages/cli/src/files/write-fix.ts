import fs from "node:fs";
import { UsageError } from "../usage-error.js";
import { readSource } from "./read-text.js";

/** Replaces a file's text, unless it is no longer the text that was fixed. */
export function writeFix(filePath: string, original: string, output: string): void {
  const current = readSource(filePath);
  if (current === output) return;
  if (current !== original) throw new UsageError(`${filePath} changed while it was linted, so it was not fixed.`);
  fs.writeFileSync(filePath, output);
}
