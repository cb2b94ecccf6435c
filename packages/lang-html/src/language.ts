import { defineLanguage, type Language } from "@polyglint/core";
import { type HtmlSyntax, visitorKeys } from "./ast.js";
import { isData } from "./generated.js";
import { htmlManifest } from "./manifest.js";
import type { HtmlOptions } from "./options.js";
import { embeddedRegions } from "./regions/embedded.js";
import { isInForeignContent } from "./syntax/namespaces.js";
import { parseHtml } from "./syntax/parse.js";
import { tokensOf } from "./syntax/tokens.js";
import { holesOf, writesNoHtml } from "./templates/choose.js";

export const html: Language<HtmlOptions, HtmlSyntax> = defineLanguage<HtmlOptions, HtmlSyntax>({
  ...htmlManifest,
  parse(text, context) {
    const holes = holesOf(text, context);
    const { isOnServer, isXml } = holes.traits;
    const { document, comments, faults, strayEndTags } = parseHtml(text, holes);
    return {
      ast: document,
      visitorKeys,
      comments,
      tokens: () => tokensOf(text, document, strayEndTags),
      services: { holes, faults, strayEndTags },
      onlyWarn:
        context.options.templateSyntax === "auto" &&
        (isOnServer || isXml || faults.some(({ range }) => isInForeignContent(document, range[0]))),
    };
  },
  embedded: embeddedRegions,
  isGenerated: (text, context) => isData(text, context) || writesNoHtml(text, context),
});
