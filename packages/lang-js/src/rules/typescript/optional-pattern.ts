import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";

/** A regular expression option for which an empty string means that there is none. */
export function optionalPattern(flags: string): z.ZodMiniOptional<z.ZodMiniType<RegExp | undefined, string>> {
  const unlessEmpty = z.transform((pattern: RegExp) => (pattern.source === "(?:)" ? undefined : pattern));
  return z.optional(z.pipe(patternOption(flags), unlessEmpty));
}
