import type { Language } from "@polyglint/core";
import { isBuilt, isTemplate } from "./detection.js";
import { cssManifest, type CssOptions } from "./manifest.js";
import { type CssSyntax, visitorKeys } from "./syntax/ast.js";
import { Parser } from "./syntax/parser.js";
import { TokenList } from "./syntax/token-list.js";

export const css: Language<CssOptions, CssSyntax> = {
  ...cssManifest,
  parse(text, { options, embedding }) {
    const { cssContext = "stylesheet", detectCssTemplates, tolerant = false } = options;
    if (detectCssTemplates && isTemplate(text)) {
      return { ast: { type: "StyleSheet", range: [0, text.length], parent: null, children: [] }, visitorKeys };
    }
    const tokens = new TokenList(text, { hasLineComments: cssContext !== "stylesheet", holes: embedding?.holes ?? [] });
    const ast = new Parser(tokens).parse(cssContext, tolerant);
    return { ast, visitorKeys, comments: tokens.comments, tokens: () => tokens.toObjects() };
  },
  isGenerated: (text, { filePath }) => isBuilt(text, filePath),
};
