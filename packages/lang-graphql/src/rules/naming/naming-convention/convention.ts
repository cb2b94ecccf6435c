import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";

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
