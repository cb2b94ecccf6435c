import type { JSONScanner } from "jsonc-parser";
// The package's main build is UMD, which cannot be bundled, and Node cannot resolve the imports of its ESM index.
// @ts-expect-error -- this file of the ESM build has no declarations of its own
import { createScanner as createUntypedScanner } from "jsonc-parser/lib/esm/impl/scanner.js";

export const createScanner: (text: string, ignoreTrivia: boolean) => JSONScanner = createUntypedScanner;

const SCAN_PROBLEMS = new Map<number, string>([
  [1, 'This comment is never closed with "*/".'],
  [2, "This string is not closed before the end of its line."],
  [3, "This number is incomplete: a digit must follow its point or exponent."],
  [4, 'This string has a "\\u" without four hexadecimal digits after it.'],
  [5, 'This string has an unknown escape. A backslash itself is written "\\\\".'],
  [6, 'This string has a raw control character. Write it as an escape, such as "\\t".'],
]);

/** What is wrong with the token that was scanned last. */
export function problemOf(scanner: JSONScanner): string | undefined {
  const code: number = scanner.getTokenError();
  return code === 0 ? undefined : SCAN_PROBLEMS.get(code);
}
