import type { LanguageManifest } from "@polyglint/core";
import * as z from "zod/mini";

const markdownOptions = z.object({
  /** Lints the code in fences with the rules of its language. */
  fencedCode: z.optional(z.boolean()),
  /** Allows for what site generators add to Markdown: template tags, containers, wiki links, math, other anchors. */
  siteSyntax: z.optional(z.boolean()),
  /** Reports nothing where the text may be meant as it is written, such as `[sic]`, `#42` or `2 * 3 * 4`. */
  skipDoubtfulMarkup: z.optional(z.boolean()),
});

export type MarkdownOptions = z.output<typeof markdownOptions>;

export const MARKDOWN_FILES = "**/*.{md,markdown}";

export const markdownManifest: LanguageManifest<MarkdownOptions> = {
  files: [MARKDOWN_FILES],
  optIn: true,
  options: markdownOptions,
  commentSyntax: [{ open: "<!--", close: "-->" }],
  byteCost: 0.25,
  editorIds: { markdown: ".md" },
  reads: "nothing",
};
