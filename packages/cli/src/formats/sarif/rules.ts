import type { RuleMeta } from "@polyglint/core";
import { documentationUrl } from "../names.js";
import { plainText, strictUri } from "./strings.js";

/** GitHub's limit, in characters. */
const LONGEST_DESCRIPTION = 1000;

/** The names that problems without a rule are given. */
const PROBLEM_KINDS = new Map([
  [
    "syntax-error",
    {
      description: "Code must be readable and parse",
      why: "No rule can check code that does not parse. Correct the syntax, or set the right language for the file.",
    },
  ],
  [
    "crash",
    {
      description: "Linting must run to its end",
      why: "A rule, a parser or Polyglint itself failed, so the file may have problems that are not reported.",
    },
  ],
  [
    "directive",
    {
      description: "Comments that configure the linter must be valid and have an effect",
      why: "A malformed directive does not do what it says, and an unused one may hide a later problem.",
    },
  ],
]);

/** GitHub requires both descriptions and the help of every rule, whether or not the rule documents itself. */
export function describeRule(id: string, meta: RuleMeta | undefined): object {
  const docs = meta?.docs ?? PROBLEM_KINDS.get(id);
  const url = documentationUrl(meta);
  const summary = textOf(docs?.description) ?? `Problems that the rule ${id} reports`;
  const details = textOf(docs?.why) ?? summary;
  return {
    id,
    shortDescription: description(summary),
    fullDescription: description(details),
    help: plainText(url ? `${details}\n\nMore: ${url}` : details),
    ...(url && { helpUri: strictUri(url) }),
  };
}

/** A plugin's `docs` may hold anything. */
function textOf(value: unknown): string | undefined {
  return (typeof value === "string" && value.trim()) || undefined;
}

/** Escaping at most doubles a text, so half of the limit always fits, and no escape is cut in two. */
function description(text: string): { text: string } {
  const whole = plainText(text);
  if (whole.text.length <= LONGEST_DESCRIPTION) return whole;
  return plainText(`${text.slice(0, LONGEST_DESCRIPTION / 2 - 1).replace(/[\ud800-\udbff]$/, "")}…`);
}
