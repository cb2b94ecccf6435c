import assert from "node:assert/strict";
import { spellingHint } from "../config/spelling.js";
import type { InvalidCase, ValidCase } from "./cases.js";

const INPUT_KEYS = [
  ...["code", "options", "filename", "files", "language", "languageName", "languageOptions"],
  ...["linterOptions", "plugins", "rules", "settings", "before", "after"],
] as const satisfies string[];
const VALID_KEYS = [...INPUT_KEYS, "name", "only"];
const INVALID_KEYS = [...VALID_KEYS, "errors", "output"];

/** A misspelt key would otherwise be a check that is silently not made. */
export function checkKeys(object: object, known: readonly string[], subject: string): void {
  const unknown = Object.keys(object).find((key) => !known.includes(key));
  if (unknown !== undefined) assert.fail(`${subject} cannot have \`${unknown}\`.${spellingHint(unknown, known)}`);
}

export function checkValidShape(testCase: ValidCase): void {
  checkKeys(testCase, VALID_KEYS, "A valid case");
  checkInput(testCase);
}

export function checkInvalidShape(testCase: InvalidCase): void {
  checkKeys(testCase, INVALID_KEYS, "An invalid case");
  checkInput(testCase);
  const { errors } = testCase;
  const count = Array.isArray(errors) ? errors.length : errors;
  assert.ok(typeof count === "number" && count > 0, "An invalid case must expect at least one problem in `errors`.");
}

function checkInput({ code, options = [] }: ValidCase): void {
  assert.ok(typeof code === "string", "A case must have its `code` as a string.");
  assert.ok(Array.isArray(options), "A case's `options` must be a list.");
}

/** The cases whose input an earlier one has, whatever each is called or expects. */
export function duplicatesAmong(cases: readonly ValidCase[]): Set<number> {
  const identities = new Map<unknown, number>();
  const open = new Set<unknown>();

  function spell(value: unknown): string {
    if (typeof value === "string") return JSON.stringify(value);
    if (Object(value) !== value || value instanceof RegExp) return String(value);
    const isData = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
    if (!isData || open.has(value)) {
      if (!identities.has(value)) identities.set(value, identities.size);
      return `#${identities.get(value)}`;
    }
    open.add(value);
    const entries = Object.entries(value as object).map(([key, item]) => `${spell(key)}:${spell(item)}`);
    open.delete(value);
    return Array.isArray(value) ? `[${entries.join()}]` : `{${entries.sort().join()}}`;
  }

  const seen = new Set<string>();
  const duplicates = new Set<number>();
  cases.forEach((testCase, index) => {
    const input = spell(INPUT_KEYS.map((key) => testCase[key as keyof ValidCase]));
    if (seen.has(input)) duplicates.add(index);
    seen.add(input);
  });
  return duplicates;
}
