import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";

const vars = z.enum(["all", "local"]);

const settings = z.strictObject({
  vars: z
    ._default(vars, "all")
    .check(z.describe("`all` checks every variable. `local` skips those in the global scope.")),
  varsIgnorePattern: z
    .optional(patternOption())
    .check(z.describe("Variables, functions, imports and types whose names match this pattern may be unused.")),
  args: z
    ._default(z.enum(["all", "after-used", "none"]), "after-used")
    .check(
      z.describe(
        "Which unused parameters to report: `all`, `none`, or with `after-used` only those after the last used one.",
      ),
    ),
  argsIgnorePattern: z
    .optional(patternOption())
    .check(z.describe("Parameters whose names match this pattern may be unused.")),
  caughtErrors: z
    ._default(z.enum(["all", "none"]), "all")
    .check(z.describe("`all` reports an unused `catch` parameter, and `none` allows it.")),
  caughtErrorsIgnorePattern: z
    .optional(patternOption())
    .check(z.describe("`catch` parameters whose names match this pattern may be unused.")),
  destructuredArrayIgnorePattern: z
    .optional(patternOption())
    .check(
      z.describe(
        "Variables in an array pattern whose names match this pattern may be unused, as in `const [_, second] = pair`.",
      ),
    ),
  ignoreRestSiblings: z
    ._default(z.boolean(), false)
    .check(
      z.describe(
        "Whether to allow an unused variable that keeps a property out of a rest object, as in `const { id, ...rest } = user`.",
      ),
    ),
  ignoreClassWithStaticInitBlock: z
    ._default(z.boolean(), false)
    .check(z.describe("Whether to allow an unused class that has a `static` block.")),
  ignoreUsingDeclarations: z
    ._default(z.boolean(), false)
    .check(z.describe("Whether to allow unused variables that are declared with `using`.")),
  reportUsedIgnorePattern: z
    ._default(z.boolean(), false)
    .check(z.describe("Whether to report a name that is used although it matches one of the patterns above.")),
  enableAutofixRemoval: z
    .optional(
      z.strictObject({ imports: z.optional(z.boolean()).check(z.describe("Whether `--fix` removes unused imports.")) }),
    )
    .check(z.describe("What `--fix` removes. Any other removal is only a suggestion.")),
});

/** A string stands for `{ vars }` and replaces `defaultOptions` whole, so the defaults are in the schema. */
export const schema = z.tuple([
  z
    .pipe(
      z.transform((option: unknown) => (typeof option === "string" ? { vars: option } : option)),
      settings,
    )
    .check(z.describe('The settings. The strings `"all"` and `"local"` are short for `{ vars }`.')),
]);

export type Options = z.output<typeof settings>;
