import type { Language, LanguageManifest } from "@polyglint/core";
import { jsoncManifest, jsonManifest } from "./manifest.js";
import { type JsonSyntax, rangeOf, visitorKeys } from "./syntax/ast.js";
import { type Dialect, parse } from "./syntax/parser.js";
import { tokenize } from "./syntax/tokens.js";

function languageOf(dialect: Dialect, manifest: LanguageManifest): Language<object, JsonSyntax> {
  return {
    ...manifest,
    parse(text) {
      const { ast, comments } = parse(text, dialect);
      return { ast, comments, visitorKeys, getRange: rangeOf, tokens: () => tokenize(text) };
    },
  };
}

/** RFC 8259, with nothing added. */
export const json = languageOf("json", jsonManifest);

/** JSON with comments and trailing commas. A file may hold no value at all. */
export const jsonc = languageOf("jsonc", jsoncManifest);
