import type { Language } from "@polyglint/core";
import { createCodePathAnalyzer } from "./analysis/code-paths.js";
import { Scopes } from "./analysis/scopes.js";
import type { ScssSyntax } from "./define-rule.js";
import { rangeOf, typeOf, visitorKeys } from "./syntax/nodes.js";
import { Sheet } from "./syntax/sheet.js";

function languageOf(dialect: "css" | "scss"): Language<object, ScssSyntax> {
  return {
    files: [`**/*.${dialect}`],
    // Where `node.walk()` and `node.each()` keep their place.
    scratchKeys: ["lastEach", "indexes"],
    commentSyntax: [dialect === "scss" ? { open: "//" } : { open: "/*", close: "*/" }],
    parse(text) {
      const sheet = new Sheet(text, dialect);
      return {
        ast: sheet.root,
        visitorKeys,
        nodeIdentifier: typeOf,
        getRange: rangeOf,
        comments: sheet.comments,
        tokens: () => sheet.tokens,
        services: sheet,
        get scopeManager() {
          return new Scopes(sheet);
        },
        codePathAnalyzer: createCodePathAnalyzer(),
      };
    },
  };
}

export const css = languageOf("css");
export const scss = languageOf("scss");
