/** The one meaning of a glob, wherever it is given: minimatch's, with dot files matched. */
import { braceExpand, Minimatch } from "minimatch";
import { simpleGlob, UNUSUAL_PATH } from "./simple-glob.js";

const NOT_ASCII = /[^\0-\x7f]/;

/** A group of a regular expression: it has alternatives, or a `?` or `+` follows it. An extglob is none. */
const GROUP = /(?<![\\?*+@!])\(([^()]*)\)([?+](?!\())?/g;

/** Tests a relative path that has forward slashes. A leading `!` is not special here. */
export function globMatcher(
  patterns: string | readonly string[],
  { ignoresCase = false } = {},
): (relativePath: string) => boolean {
  const tests = [patterns]
    .flat()
    .flatMap(readingsOf)
    .map((reading) => compile(composed(reading), ignoresCase));
  return (relativePath) => {
    const name = composed(relativePath);
    const isUsual = !UNUSUAL_PATH.test(name);
    return tests.some((test) => test(name, isUsual));
  };
}

function compile(pattern: string, nocase: boolean): (name: string, isUsual: boolean) => boolean {
  const options = { dot: true, nocase, nocomment: true, nonegate: true, platform: "linux" } as const;
  const simple = simpleGlob(pattern, nocase);
  let full: Minimatch | undefined;
  return (name, isUsual) =>
    simple && isUsual ? simple.test(name) : (full ??= new Minimatch(pattern, options)).match(name);
}

/** The pattern without braces, in each of its readings. */
export function expandGlob(pattern: string): string[] {
  return readingsOf(pattern).flatMap((reading) => braceExpand(reading));
}

/** Whether a pattern without braces can match anything but its own text. */
export function hasWildcard(pattern: string): boolean {
  return /[*?]|\[.*\]|[+@!]\(.*\)/.test(pattern.replace(/\\./g, "_"));
}

/** A glob that matches this path alone. */
export function escapeGlob(relativePath: string): string {
  return /[*?[{\\]|^!|[|+@!].*\)|\)\+/.test(relativePath)
    ? relativePath.replace(/[*?[\]{}()!\\]/g, "\\$&")
    : relativePath;
}

/**
 * A pattern also matches what people mean by three forms that minimatch reads in another way: the groups of
 * `*.(js|ts)` and `*.ts(x)?`, a route folder such as `[id]`, and `**.js` for any depth.
 */
function readingsOf(pattern: string): string[] {
  const plain = pattern.replace(/^(?:\.\/)+/, "");
  let intended = plain.replace(/^\*\*(?=\.[^/]*$)/, "**/*");
  // Inner groups first, until none is left.
  for (let before; before !== intended;) [before, intended] = [intended, intended.replace(GROUP, rewriteGroup)];
  const withRoutes = intended.replace(/(?<=^|\/)\[[^/]*\](?=[/.]|$)/g, (folder) => folder.replace(/[[\]]/g, "\\$&"));
  return [...new Set([plain, intended, withRoutes])];
}

function rewriteGroup(group: string, inside: string, quantifier: string | undefined): string {
  if (quantifier === "+") return `+(${inside})`;
  if (!quantifier && !inside.includes("|")) return group;
  return `{${inside.replaceAll("|", ",")}${quantifier ? "," : ""}}`;
}

/** macOS may store `é` as two code points, where a config has one. */
function composed(text: string): string {
  return NOT_ASCII.test(text) ? text.normalize("NFC") : text;
}
