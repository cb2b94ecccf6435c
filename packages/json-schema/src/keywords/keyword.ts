import * as z from "zod/mini";
import { isSchema, SchemaError, type Schema, type SchemaObject } from "../model.js";
import type { Key, Outcome, Place } from "../outcome.js";

/** One subschema, as it is applied to one value. */
export interface Visit {
  readonly schema: SchemaObject;
  readonly place: Place;
  readonly outcome: Outcome;
  /** Judges this value, or another, by a subschema. The result does not count until `outcome` takes it. */
  judge(subschema: Schema, place?: Place): Outcome;
  /** Requires a member or an item of the value to match a subschema. */
  descend(subschema: Schema, key: Key): void;
  fail(keyword: string, reason: string): void;
}

export interface Keyword<Value> {
  /** What the schema must give as the keyword's argument. */
  shape: z.ZodMiniType;
  check(argument: unknown, value: Value, visit: Visit): void;
}

/** Keywords by name, in the order in which they apply. */
export type Keywords<Value> = Record<string, Keyword<Value>>;

export function keyword<Argument, Value>(
  shape: z.ZodMiniType<Argument>,
  check: (argument: Argument, value: Value, visit: Visit) => void,
): Keyword<Value> {
  return { shape, check };
}

export const subschema = z.custom<Schema>(isSchema);
export const subschemas = z.array(subschema);

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

const compiled = new Map<string, RegExp>();

export function compilePattern(pattern: string): RegExp {
  const expression = compiled.get(pattern) ?? parsePattern(pattern);
  if (!expression) throw new SchemaError(`The pattern ${JSON.stringify(pattern)} is no regular expression.`);
  compiled.set(pattern, expression);
  return expression;
}

/** The standard asks for Unicode mode. Many schemas have escapes such as `\-` and `\_`, which only the old mode takes. */
export function parsePattern(pattern: string): RegExp | undefined {
  for (const flags of ["u", ""]) {
    try {
      return new RegExp(pattern, flags);
    } catch {
      continue;
    }
  }
  return undefined;
}
