import type { Language } from "@polyglint/core";
import { rangeOf, visitorKeys, type JsonSyntax } from "./syntax/ast.js";
import { parse, type Dialect } from "./syntax/parser.js";
import { tokenize } from "./syntax/tokens.js";

function languageOf(dialect: Dialect): Language<object, JsonSyntax> {
  return {
    parse(text) {
      const { ast, comments } = parse(text, dialect);
      return { ast, comments, visitorKeys, getRange: rangeOf, tokens: () => tokenize(text) };
    },
  };
}

/** RFC 8259, with nothing added. */
export const json = languageOf("json");

/** JSON with comments and trailing commas. A file may hold no value at all. */
export const jsonc = languageOf("jsonc");
