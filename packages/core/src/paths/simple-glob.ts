/** Most globs are simple, and minimatch takes a tenth of a short run to compile those of the built-in presets. */

const TEXT = String.raw`[\w.*-]`;
const ALTERNATIVE = String.raw`[.*-]*\w${TEXT}*`;
/** Text, `*`, and braces that are not nested. It is not `.` or `..`, and has no range such as `{1..3}`. */
const SIMPLE_NAME = new RegExp(String.raw`^(?!\.$|.*\.\.)(?:${TEXT}|\{${ALTERNATIVE}(?:,${ALTERNATIVE})+\})+$`);

const TRANSLATIONS: Record<string, string> = { ".": "\\.", "*": "[^/]*", "{": "(?:", ",": "|", "}": ")" };

/** A path with an empty name, `.` or `..` in it. A simple glob's expression does not judge those. */
export const UNUSUAL_PATH = /(?:^|\/)\.{0,2}(?:\/|$)/;

/** The regular expression of a simple glob. Undefined for any other. */
export function simpleGlob(pattern: string, ignoresCase: boolean): RegExp | undefined {
  const names = pattern.split("/");
  if (!names.every((name) => SIMPLE_NAME.test(name))) return undefined;
  const parts = names.map((name, index) => {
    const isLast = index === names.length - 1;
    if (name === "**") return isLast ? "[^]+" : "(?:[^/]+/)*";
    return name.replace(/\*+/g, "*").replace(/[.*{,}]/g, (sign) => TRANSLATIONS[sign]!) + (isLast ? "" : "/");
  });
  return new RegExp(`^${parts.join("")}$`, ignoresCase ? "i" : "");
}
