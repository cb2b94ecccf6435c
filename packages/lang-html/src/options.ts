import * as z from "zod/mini";

const delimiter = z.string().check(z.minLength(1));

const DIALECT_NAMES = [
  "angular",
  "blade",
  "django",
  "ejs",
  "erb",
  "go",
  "handlebars",
  "jinja",
  "liquid",
  "nunjucks",
  "php",
  "smarty",
  "thymeleaf",
  "twig",
  "xhtml",
] as const;

export type DialectName = (typeof DIALECT_NAMES)[number];

export const htmlOptions = z.object({
  /**
   * Makes a template's tags opaque: a dialect's name, `"auto"` to detect the dialect of each file, `true` for the usual
   * delimiters, or a record of opener to closer.
   */
  templateSyntax: z.optional(
    z.union([z.boolean(), z.enum(["auto", ...DIALECT_NAMES]), z.record(delimiter, delimiter)]),
  ),
  /** Takes it that the scripts which a file loads by `src` declare whatever globals its inline scripts lack. */
  externalGlobals: z.optional(z.boolean()),
});

export type HtmlOptions = z.output<typeof htmlOptions>;

export const htmlFiles = ["**/*.html", "**/*.htm"];
