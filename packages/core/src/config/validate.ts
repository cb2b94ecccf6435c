import { safeParse, type $ZodIssue, type $ZodObject, type $ZodRawIssue, type $ZodType } from "zod/v4/core";
import { spellingHint } from "./spelling.js";

export interface Mistake {
  path: PropertyKey[];
  problem: string;
}

export type Validation<T> = { value: T; mistake?: undefined } | { mistake: Mistake };

export function isZodSchema(schema: object): schema is $ZodType {
  return "_zod" in schema;
}

/** The keys of a zod object. */
export function keysOf(schema: $ZodType | undefined): string[] {
  return Object.keys((schema as $ZodObject | undefined)?._zod.def.shape ?? {});
}

/** Whether a zod object is a loose one. */
export function takesAnyKey(schema: $ZodType | undefined): boolean {
  return (schema as $ZodObject | undefined)?._zod.def.catchall?._zod.def.type === "unknown";
}

export function validate<T>(schema: $ZodType<T>, value: unknown): Validation<T> {
  const result = safeParse(schema, value, { error: describe });
  return result.success ? { value: result.data } : { mistake: likeliestMistake(result.error.issues) };
}

export function describeChoice(value: unknown, choices: readonly unknown[]): string {
  const names = choices.filter((choice) => typeof choice === "string");
  const hint = typeof value === "string" ? spellingHint(value, names) : "";
  const expected = `Expected ${choices.map(show).join(" or ")}, not ${show(value)}.`;
  return hint.startsWith(" Did") ? expected + hint : expected;
}

function describe(issue: $ZodRawIssue): string | undefined {
  switch (issue.code) {
    case "unrecognized_keys":
      return `Unknown key "${issue.keys[0]}".${spellingHint(issue.keys[0]!, keysOf(issue.inst as $ZodType))}`;
    case "invalid_type":
      return `Expected ${TYPE_NAMES[issue.expected] ?? `a ${issue.expected}`}, not ${show(issue.input)}.`;
    case "invalid_value":
      return describeChoice(issue.input, issue.values);
    case "too_big":
      return `Expected at most ${issue.maximum}${unitOf(issue.origin)}.`;
    case "too_small":
      return `Expected at least ${issue.minimum}${unitOf(issue.origin)}.`;
    default:
      return `${show(issue.input)} is not valid here.`;
  }
}

const TYPE_NAMES: Partial<Record<string, string>> = {
  array: "a list",
  tuple: "a list",
  object: "an object",
  record: "an object",
  int: "a whole number",
  nonoptional: "a value",
};

function unitOf(origin: string): string {
  return origin === "array" ? " item(s)" : origin === "string" ? " character(s)" : "";
}

function show(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value !== null) return "an object";
  return typeof value === "string" ? JSON.stringify(value) : value === undefined ? "nothing" : String(value);
}

/** A misspelt key also leaves one missing, so it comes first. Of a union, the alternative that got furthest speaks. */
function likeliestMistake(issues: readonly $ZodIssue[]): Mistake & { rank: number } {
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0]!;
  const { path, message } = issue;
  if (issue.code !== "invalid_union" || issue.errors.length === 0) {
    const isNear = issue.code === "unrecognized_keys" || message.includes("Did you mean");
    return { path, problem: message, rank: path.length * 2 + (isNear ? 3 : issue.code === "invalid_type" ? 0 : 1) };
  }
  const best = issue.errors.map(likeliestMistake).reduce((a, b) => (b.rank > a.rank ? b : a));
  return { path: [...path, ...best.path], problem: best.problem, rank: path.length * 2 + best.rank };
}
