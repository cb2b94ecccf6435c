import { defineLanguage, type Language } from "@polyglint/core";
import { type HtmlSyntax, visitorKeys } from "./ast.js";
import { htmlManifest } from "./manifest.js";
import type { HtmlOptions } from "./options.js";
import { embeddedRegions } from "./regions/embedded.js";
import { findHoles } from "./syntax/holes.js";
import { parseHtml } from "./syntax/parse.js";
import { tokensOf } from "./syntax/tokens.js";

export const html: Language<HtmlOptions, HtmlSyntax> = defineLanguage<HtmlOptions, HtmlSyntax>({
  ...htmlManifest,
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
});
