import type { LanguageManifest, LintResult } from "@polyglint/core";
import fs from "node:fs";
import { UsageError } from "../errors/usage-error.js";
import { decode, encodingForWriting } from "./decode.js";
import { decodeAs, encodeAs } from "./encodings.js";
import { reasonOf } from "./read-text.js";
import { replaceFile } from "./replace-file.js";

const CHANGED = "it changed while it was linted";

/** Saves a result's `output` in the file's own encoding, unless the file is no longer the text that was fixed. */
export function writeFix(
  { filePath, output }: LintResult,
  original: string,
  language: LanguageManifest | undefined,
): void {
  try {
    const bytes = fs.readFileSync(filePath);
    const current = decode(bytes, language);
    // Two links to one file are fixed alike.
    if (output === undefined || current?.text === output) return;
    if (current?.text !== original) throw new Error(CHANGED);

    const encoding = encodingForWriting(bytes, current, language);
    const fixed = encodeAs(encoding, output);
    if (!encodeAs(encoding, original).equals(bytes)) throw new Error(`some of its bytes are not valid ${encoding}`);
    if (decodeAs(encoding, fixed) !== output) throw new Error(`a fix has characters that ${encoding} cannot hold`);

    replaceFile(filePath, fixed, () => {
      if (!fs.readFileSync(filePath).equals(bytes)) throw new Error(CHANGED);
    });
  } catch (error) {
    throw new UsageError(`${filePath} was not fixed: ${reasonOf(error)}.`, { cause: error });
  }
}
