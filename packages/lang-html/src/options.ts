import * as z from "zod/mini";

const delimiter = z.string().check(z.minLength(1));

export const htmlOptions = z.object({
  /** Makes a server template's tags opaque: `true` for the usual delimiters, or a record of opener to closer. */
  templateSyntax: z.optional(z.union([z.boolean(), z.record(delimiter, delimiter)])),
  /** Takes it that the scripts which a file loads by `src` declare whatever globals its inline scripts lack. */
  externalGlobals: z.optional(z.boolean()),
});

export type HtmlOptions = z.output<typeof htmlOptions>;

export const htmlFiles = ["**/*.html", "**/*.htm"];
