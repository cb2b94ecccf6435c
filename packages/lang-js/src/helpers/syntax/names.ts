import type { ModuleExportName, Node } from "../../ast/index.js";

/** One name, any of a set, or those that match. */
export type NamePattern = string | ReadonlySet<string> | RegExp;

/** Whether there is a name and it fits the pattern. */
export function matchesName(name: string | undefined, pattern: NamePattern): boolean {
  if (name === undefined) return false;
  if (typeof pattern === "string") return name === pattern;
  return pattern instanceof RegExp ? pattern.test(name) : pattern.has(name);
}

/** Whether a node is an identifier of this name. */
export function isIdentifierNamed(node: Node | null | undefined, pattern: NamePattern): boolean {
  return node?.type === "Identifier" && matchesName(node.name, pattern);
}

/** Whether a text can follow a `.` or be a key without quotes. Reserved words can. */
export function isIdentifierName(text: string): boolean {
  return /^[\p{ID_Start}$_](?:[\p{ID_Continue}$]|\u200c|\u200d)*$/u.test(text);
}

/** Whether a name opens with a capital, as that of a constructor does by custom. */
export function startsWithUpperCase(name: string): boolean {
  const [first = ""] = name;
  return first !== first.toLowerCase();
}

/** The name by which a module imports or exports something: an identifier's, or a string as in `export { a as "b" }`. */
export function moduleExportName(node: ModuleExportName): string {
  return node.type === "Identifier" ? node.name : node.value;
}

/** The words that ES3 reserves, and so does not allow after a `.` or as a key without quotes. */
export const ES3_RESERVED_WORDS: ReadonlySet<string> = new Set(
  `abstract boolean break byte case catch char class const continue debugger default delete do double else enum export
  extends false final finally float for function goto if implements import in instanceof int interface long native new
  null package private protected public return short static super switch synchronized this throw throws transient true
  try typeof var void volatile while with`.split(/\s+/),
);

/** The reserved words, without those that only strict code and modules reserve. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  `break case catch class const continue debugger default delete do else enum export extends false finally for function
  if import in instanceof new null return super switch this throw true try typeof var void while with yield`.split(
    /\s+/,
  ),
);
