/** A run that looks for regions in any file loads this module, so it imports no parser and no rule. */
import type { Language } from "@polyglint/core";
import { fencedRegions } from "./fences/regions.js";
import { isGeneratedText } from "./generated.js";
import { markdownManifest, type MarkdownOptions } from "./manifest.js";
import { type MarkdownSyntax, visitorKeys } from "./syntax/ast.js";
import { parse } from "./syntax/parse.js";

/** GitHub Flavored Markdown, with front matter. */
export const markdown: Language<MarkdownOptions, MarkdownSyntax> = {
  ...markdownManifest,
  parse: (text) => ({ ...parse(text), visitorKeys }),
  embedded: (sourceCode, context) => (context.options.fencedCode ? fencedRegions(sourceCode, context) : []),
  mayEmbed: (text, { fencedCode = false }) => fencedCode && /```|~~~/.test(text),
  isGenerated: (text, { filePath }) => isGeneratedText(text, filePath),
};
