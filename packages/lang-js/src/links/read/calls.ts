/** Links that are written as calls: `import()`, `require()` and those of bundlers and test runners. */
import type { Link, UsedName } from "@polyglint/core";
import { typeArgumentsEnd } from "./code-scanner.js";
import { Cursor } from "./cursor.js";
import { linkAt } from "./imports.js";

const LOOK_BACK = 600;
const DESTRUCTURING = /\{[^{}]*\}\s*=\s*(?:await\s+)?$/;
const PROMISE_METHOD = /^(?:then|catch|finally)$/;
/** The start of a template or a concatenation that names a folder. */
const FIXED_START = /`([^`$\\*]*\/[^`$\\*]*)\$\{|["']([^"'\\*]*\/[^"'\\*]*)["']\s*\+/y;

/** `cursor` stands on the `(` of `import(…)` or `require(…)`, whose first word is at `start`. */
export function readLoad(cursor: Cursor, start: number, kind: "lazy-import" | "require"): Link | undefined {
  const { text } = cursor.next();
  const after = cursor.peek();
  if (!cursor.has("string") || !(after.is(")") || after.is(","))) return computedLink(cursor);

  const before = text.slice(Math.max(start - LOOK_BACK, 0), start);
  const member = after.take(")") && after.take(".") && after.has("word") ? after : undefined;
  const everything = [{ name: "*", range: cursor.range }];
  if (member && kind === "require") return linkAt(cursor, kind, [{ name: member.token, range: member.range }]);
  // A promise has no other members, so this is a type.
  if (member && !PROMISE_METHOD.test(member.token))
    return linkAt(cursor, "import", [{ name: member.token, range: member.range }], true);
  if (kind === "lazy-import" && before.trimEnd().endsWith("typeof")) return linkAt(cursor, "import", everything, true);

  const isWhole = !member && !after.is("(") && /(?:=|await)\s*$/.test(before.slice(-20));
  const pattern = isWhole ? DESTRUCTURING.exec(before) : null;
  return linkAt(cursor, kind, (pattern && keysOf(new Cursor(text, start - pattern[0].length + 1))) ?? everything);
}

/** The keys of `{ a, b: c }`, from after its `{`. There are none for any other pattern. */
function keysOf(cursor: Cursor): UsedName[] | undefined {
  const names: UsedName[] = [];
  while (cursor.has("word")) {
    names.push({ name: cursor.token, range: cursor.range });
    if (cursor.next().take(":")) cursor.next();
    cursor.take(",");
  }
  return cursor.is("}") ? names : undefined;
}

function computedLink({ text, start }: Cursor): Link | undefined {
  FIXED_START.lastIndex = start;
  const match = FIXED_START.exec(text);
  const prefix = match?.[1] ?? match?.[2];
  return prefix === undefined ? undefined : patternLink(`${prefix}{*,*/**}`, [start, FIXED_START.lastIndex]);
}

function patternLink(specifier: string, range: Link["range"]): Link {
  return { kind: "pattern", specifier, range, names: [{ name: "*", range }], nameKind: "export" };
}

/** `cursor` stands on the name of a method of `require`, `import.meta` or a test runner. */
export function readMethodCall(cursor: Cursor): Link[] {
  const method = cursor.token;
  if (cursor.next().is("<")) cursor.moveTo(typeArgumentsEnd(cursor.text, cursor.start) ?? cursor.end);
  if (!cursor.take("(")) return [];
  if (method.startsWith("glob")) return readGlobs(cursor);
  if (!cursor.has("string")) return [];
  if (method === "context") return [patternLink(`${cursor.value.replace(/\/$/, "")}/**`, cursor.range)];
  if (/^(?:resolve|requireActual|importActual)$/.test(method)) return [mention(cursor)];
  return /^(?:mock|doMock)$/.test(method) ? [linkAt(cursor, "reference", [])] : [];
}

function readGlobs(cursor: Cursor): Link[] {
  const links: Link[] = [];
  for (cursor.take("["); cursor.has("string"); cursor.next().take(",")) {
    if (!cursor.value.startsWith("!")) links.push(patternLink(cursor.value, cursor.range));
  }
  return links;
}

/** `cursor` stands on the `(` of AMD's `define("name", ["a"], …)` or `require(["a"], …)`. */
export function readDependencyList(opening: Cursor): Link[] {
  const cursor = opening.peek();
  if (cursor.has("string")) cursor.next().take(",");
  const links: Link[] = [];
  if (!cursor.take("[")) return links;
  for (; cursor.has("string"); cursor.next().take(",")) {
    if (!/^(?:require|exports|module)$/.test(cursor.value))
      links.push(linkAt(cursor, "amd", [{ name: "*", range: cursor.range }]));
  }
  return links;
}

/** `cursor` stands after the `URL` of `new URL("./worker.js", import.meta.url)`. */
export function readUrl(cursor: Cursor): Link | undefined {
  if (!cursor.take("(") || !cursor.has("string")) return undefined;
  const after = cursor.peek();
  if (!after.take(",") || !after.is("import")) return undefined;
  const link = mention(cursor);
  return { ...link, specifier: /^[./]|:/.test(link.specifier) ? link.specifier : `./${link.specifier}` };
}

function mention(cursor: Cursor): Link {
  return linkAt(cursor, "reference", [{ name: "*", range: cursor.range }]);
}
