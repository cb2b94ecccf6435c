import type { Link, Range } from "@polyglint/core";

const TRIPLE_SLASH = /^\/\/\/\s*<reference\s+(path|types)\s*=\s*["']([^"']+)["']/;
/** JSDoc's `{import("./a.js").Name}` and `@import { Name } from "./a.js"`. */
const DOCUMENTED_IMPORT = /\bimport\(\s*["']([^"'\n]+)["']\s*\)(?:\.([\w$]+))?|@import\s[^@"']*["']([^"'\n]+)["']/g;

/** The files that a comment names for the type checker. */
export function linksInComment(text: string, range: Range): Link[] {
  const comment = text.slice(...range);
  const reference = (specifier: string, names: string[]): Link => ({
    kind: "reference",
    specifier,
    range,
    names: names.map((name) => ({ name, range })),
    nameKind: "export",
    isType: true,
  });
  const [, attribute, value] = TRIPLE_SLASH.exec(comment) ?? [];
  if (value) return [reference(attribute === "path" && !/^[./]/.test(value) ? `./${value}` : value, [])];
  if (!comment.startsWith("/**") || !comment.includes("import")) return [];
  return Array.from(comment.matchAll(DOCUMENTED_IMPORT), ([, inline, name = "*", declared]) =>
    reference(inline ?? declared!, [name]),
  );
}
