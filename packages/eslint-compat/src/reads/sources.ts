/**
 * A type checker or an import plugin reads each source once, for whichever file comes first. Left at that, every result
 * would rest on every source. So those reads are kept out of the record, and each result follows its own imports.
 */
import type { Sift } from "@polyglint/host";

export const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;
export const INSTALLED = /[\\/]node_modules[\\/]/;
/** Such a script may be run, to find out how names are resolved. */
export const CONFIG_SCRIPT = /(?:conf|resolv|rc\.)[^\\/]*$/i;

const isSource = (file: string): boolean => SCRIPT.test(file) && !INSTALLED.test(file) && !CONFIG_SCRIPT.test(file);

export const siftForImports: Sift = (file) => (isSource(file) ? undefined : "bytes");
export const siftForTypes: Sift = (file) => (isSource(file) ? "outline" : "bytes");

/** An import can bring global types into the whole program, and a file without one is itself global. */
const OUTLINE =
  /\b(?:from|import|require)\s*\(?\s*["'][^"'\n]*["']|\bdeclare\s+(?:global|module)\b|\bas\s+namespace\b|<reference\b.*/g;
/** Comments and templates come first, so that a word in one is passed over. */
const MODULE_STATEMENT = /\/\/.*|\/\*[^]*?\*\/|`[^`]*`|^(import|export)\b/gm;

export function outlineOf(text: string): string {
  for (const [, word] of text.matchAll(MODULE_STATEMENT)) if (word) return text.match(OUTLINE)?.join("\n") ?? "";
  return text;
}
