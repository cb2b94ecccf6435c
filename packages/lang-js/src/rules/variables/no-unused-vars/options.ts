import { patternOption } from "@polyglint/core";
import * as z from "zod/mini";

const vars = z.enum(["all", "local"]);

const settings = z.strictObject({
  vars: z._default(vars, "all"),
  varsIgnorePattern: z.optional(patternOption()),
  args: z._default(z.enum(["all", "after-used", "none"]), "after-used"),
  argsIgnorePattern: z.optional(patternOption()),
  caughtErrors: z._default(z.enum(["all", "none"]), "all"),
  caughtErrorsIgnorePattern: z.optional(patternOption()),
  destructuredArrayIgnorePattern: z.optional(patternOption()),
  ignoreRestSiblings: z._default(z.boolean(), false),
  ignoreClassWithStaticInitBlock: z._default(z.boolean(), false),
  ignoreUsingDeclarations: z._default(z.boolean(), false),
  reportUsedIgnorePattern: z._default(z.boolean(), false),
  enableAutofixRemoval: z.optional(z.strictObject({ imports: z.optional(z.boolean()) })),
});

/** A string stands for `{ vars }` and replaces `defaultOptions` whole, so the defaults are in the schema. */
export const schema = z.tuple([
  z.pipe(
    z.transform((option: unknown) => (typeof option === "string" ? { vars: option } : option)),
    settings,
  ),
]);

export type Options = z.output<typeof settings>;
