import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";
import { quoteAll } from "../../wording.js";
import { hasCase, toCase, isLetterCase } from "../letter-case.js";

const style = z.enum(["camelCase", "PascalCase", "snake_case", "UPPER_CASE"]);
const words = z.array(z.string());

/** A `RegExp`, or for configs in JSON and in comments its text: `"/^get/i"`, `"/^get/"` or `"^get"`. */
const pattern = z.union([
  z.instanceof(RegExp),
  between(/^\/(.+)\/i$/, "i"),
  between(/^\/(.+)\/$/, ""),
  patternOption(""),
]);

function between(slashes: RegExp, flags: string): z.ZodMiniType<RegExp, string> {
  const source = z.pipe(
    z.string().check(z.regex(slashes)),
    z.transform((text: string) => text.replace(slashes, "$1")),
  );
  return z.pipe(source, patternOption(flags));
}

const details = z.partial(
  z.strictObject({
    style,
    prefix: z.string(),
    suffix: z.string(),
    forbiddenPatterns: z.array(pattern),
    requiredPattern: pattern,
    forbiddenPrefixes: words,
    forbiddenSuffixes: words,
    requiredPrefixes: words,
    requiredSuffixes: words,
    ignorePattern: patternOption(),
  }),
);

export const conventionSchema = z.union([style, details]);
export type Convention = z.output<typeof details>;

export interface Breach {
  /** It completes "The name must …". */
  demand: string;
  /** Names that would meet the demand. */
  remedies: string[];
}

/** The first demand of a convention that a name does not meet. */
export function findBreach(name: string, convention: Convention): Breach | undefined {
  const { prefix, suffix, requiredPrefixes, requiredSuffixes, requiredPattern, style } = convention;

  for (const starts of [prefix ? [prefix] : [], requiredPrefixes ?? []]) {
    if (starts.length === 0 || starts.some((start) => name.startsWith(start))) continue;
    return { demand: `start with ${quoteAll(starts, "or")}`, remedies: starts.map((start) => start + name) };
  }
  for (const ends of [suffix ? [suffix] : [], requiredSuffixes ?? []]) {
    if (ends.length === 0 || ends.some((end) => name.endsWith(end))) continue;
    return { demand: `end with ${quoteAll(ends, "or")}`, remedies: ends.map((end) => name + end) };
  }

  const start = convention.forbiddenPrefixes?.find((word) => name.startsWith(word));
  if (start) return { demand: `not start with "${start}"`, remedies: [name.slice(start.length)] };
  const end = convention.forbiddenSuffixes?.find((word) => name.endsWith(word));
  if (end) return { demand: `not end with "${end}"`, remedies: [name.slice(0, -end.length)] };
  const forbidden = convention.forbiddenPatterns?.find((pattern) => name.search(pattern) !== -1);
  if (forbidden) return { demand: `not match ${forbidden}`, remedies: [name.replace(forbidden, "")] };

  let rest = name;
  if (requiredPattern) {
    const match = new RegExp(requiredPattern).exec(name);
    if (!match) return { demand: `match ${requiredPattern}`, remedies: [] };
    // A group that is named after a style has that style, in place of the convention's own.
    for (const [group, part] of Object.entries(match.groups ?? {})) {
      if (!isLetterCase(group) || !part) continue;
      if (!hasCase(part, group))
        return { demand: `have "${part}" in ${group}`, remedies: [name.replace(part, toCase(part, group))] };
      rest = name.replace(match[0], "");
    }
  }
  if (!style || rest === "" || hasCase(rest, style)) return undefined;
  return { demand: `be in ${style}`, remedies: [name.replace(rest, toCase(rest, style))] };
}
