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
    style: style.check(
      z.describe("The letter case of the name: `camelCase`, `PascalCase`, `snake_case` or `UPPER_CASE`."),
    ),
    prefix: z.string().check(z.describe("Text that the name must start with.")),
    suffix: z.string().check(z.describe("Text that the name must end with.")),
    forbiddenPatterns: z
      .array(pattern)
      .check(z.describe('Patterns that the name must not match. Each is a `RegExp`, or a string such as `"/^get/i"`.')),
    requiredPattern: pattern.check(
      z.describe(
        "A pattern that the name must match. A group that is named after a style, as in `(?<snake_case>.+)`, must have that style.",
      ),
    ),
    forbiddenPrefixes: words.check(z.describe("The name must not start with any of these.")),
    forbiddenSuffixes: words.check(z.describe("The name must not end with any of these.")),
    requiredPrefixes: words.check(z.describe("The name must start with one of these.")),
    requiredSuffixes: words.check(z.describe("The name must end with one of these.")),
    ignorePattern: patternOption().check(z.describe("The convention does not apply to names that match this pattern.")),
  }),
);

export const conventionSchema = z.union([style, details]);
export type Convention = z.output<typeof details>;
