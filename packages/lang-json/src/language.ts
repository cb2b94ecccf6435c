import type { Language } from "@polyglint/core";
import { COMMENTED_FILES, JSON_FILES } from "./files.js";
import { rangeOf, visitorKeys, type JsonSyntax } from "./syntax/ast.js";
import { parse, type Dialect } from "./syntax/parser.js";
import { tokenize } from "./syntax/tokens.js";

function languageOf(dialect: Dialect, files: string[]): Language<object, JsonSyntax> {
  return {
    files,
    parse(text) {
      const { ast, comments } = parse(text, dialect);
      return { ast, comments, visitorKeys, getRange: rangeOf, tokens: () => tokenize(text) };
    },
  };
}

/** RFC 8259, with nothing added. */
export const json = languageOf("json", JSON_FILES);

/** JSON with comments and trailing commas. A file may hold no value at all. */
export const jsonc: Language<object, JsonSyntax> = {
  ...languageOf("jsonc", COMMENTED_FILES),
  commentSyntax: [{ open: "//" }],
};
