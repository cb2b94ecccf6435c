import * as z from "zod/mini";

/** The schema of an option that users write as a regular expression's source. The rule gets the `RegExp`. */
export function patternOption(flags = "u"): z.ZodMiniType<RegExp, string> {
  return z.pipe(
    // The format is what the rule reference shows as the option's type.
    z.string().check(z.meta({ format: "regex" })),
    z.transform((source: string, context) => {
      try {
        return new RegExp(source, flags);
      } catch (error) {
        context.issues.push({ code: "custom", message: (error as SyntaxError).message, input: source });
        return z.NEVER;
      }
    }),
  );
}
