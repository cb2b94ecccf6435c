import { defineLanguage, type Language } from "@polyglint/core";
import { visitorKeys, type HtmlSyntax } from "./ast.js";
import { htmlFiles, htmlOptions, type HtmlOptions } from "./options.js";
import { embeddedRegions } from "./regions/embedded.js";
import { findHoles } from "./syntax/holes.js";
import { parseHtml } from "./syntax/parse.js";
import { tokensOf } from "./syntax/tokens.js";

export const html: Language<HtmlOptions, HtmlSyntax> = defineLanguage<HtmlOptions, HtmlSyntax>({
  files: htmlFiles,
  options: htmlOptions,
  parse(text, { options, embedding }) {
    const holes = findHoles(text, options.templateSyntax, embedding?.holes);
    const { document, comments, faults, strayEndTags } = parseHtml(text, holes);
    return {
      ast: document,
      visitorKeys,
      comments,
      tokens: () => tokensOf(text, document, strayEndTags),
      services: { holes, faults, strayEndTags },
    };
  },
  embedded: embeddedRegions,
  commentSyntax: [{ open: "<!--", close: "-->" }],
});
