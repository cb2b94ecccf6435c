import { type Language, type LanguageManifest, ParseError } from "@polyglint/core";
import { allowsComments, isTemplate, isTestInput } from "./detection.js";
import { json5Manifest, jsoncManifest, jsonManifest, type JsonOptions } from "./manifest.js";
import { type JsonSyntax, type JsonToken, rangeOf, visitorKeys } from "./syntax/ast.js";
import { parseJson5, tokenizeJson5 } from "./syntax/json5.js";
import { type Dialect, parse, type Parsed } from "./syntax/parser.js";
import { tokenize } from "./syntax/tokens.js";

function languageOf(dialect: Dialect, manifest: LanguageManifest<JsonOptions>): Language<JsonOptions, JsonSyntax> {
  return {
    ...manifest,
    parse(text, context) {
      const detects = context?.options?.detectJsonDialect && !context.embedding;
      const { ast, comments } = detects ? parseDetecting(text, dialect, context.filePath) : parseAs(text, dialect);
      const scan = dialect === "json5" ? tokenizeJson5 : tokenize;
      const tokens = (): JsonToken[] => (ast.children.length > 0 ? scan(text) : []);
      return { ast, comments, visitorKeys, getRange: rangeOf, tokens };
    },
    isGenerated: (_, context) => isTestInput(context),
  };
}

function parseAs(text: string, dialect: Dialect): Parsed {
  return dialect === "json5" ? parseJson5(text) : parse(text, dialect);
}

/** Only a text that does not parse is examined, so a valid one costs nothing more. A template has no value. */
function parseDetecting(text: string, dialect: Dialect, filePath: string): Parsed {
  try {
    return parseAs(text, dialect);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    if (dialect === "json" && allowsComments(text)) return parseDetecting(text, "jsonc", filePath);
    if (!isTemplate(text, filePath)) throw error;
    return { ast: { type: "document", offset: 0, length: text.length, parent: null, children: [] }, comments: [] };
  }
}

/** RFC 8259, with nothing added. */
export const json = languageOf("json", jsonManifest);

/** JSON with comments and trailing commas. A file may hold no value at all. */
export const jsonc = languageOf("jsonc", jsoncManifest);

/** JSON with the comments, names, strings and numbers of ECMAScript 5. */
export const json5 = languageOf("json5", json5Manifest);
