import { ParseError } from "@polyglint/core";
import { Composer, CST, type Document, Parser } from "yaml";
import type { Parsed, YamlComment } from "./ast.js";
import { firstErrorOf } from "./errors.js";
import { scan } from "./lexer.js";
import { TreeBuilder } from "./tree-builder.js";

/** Far above real data. The library and the rules recurse, and some of the library's work grows with the depth. */
export const MAX_DEPTH = 1000;

/** Drives the library's three stages by hand, to keep comments and anchors with their places and to limit the depth. */
export function parseFully(text: string, isLenient: boolean): Parsed {
  const parser = new Parser();
  const composer = new Composer({
    // Every scalar stays text, and no tag can fail: the tree builder applies the core schema.
    schema: "failsafe",
    resolveKnownTags: false,
    merge: false,
    // A rule finds repeated keys. The library would compare each key with every other.
    uniqueKeys: false,
    keepSourceTokens: true,
    strict: !isLenient,
  });
  const builder = new TreeBuilder(text);
  const comments: YamlComment[] = [];
  let hasVersion = false;

  function add(documents: Iterable<Document.Parsed>): void {
    for (const document of documents) {
      if (document.errors.length > 0) throw firstErrorOf(document.errors, text);
      builder.addDocument(document);
    }
  }

  function finish(): void {
    add(composer.end());
    // A text without a document can still be at fault, as a directive alone is.
    const [rest] = builder.stream.documents.length === 0 ? composer.end(true, text.length) : [];
    const errors = rest?.errors ?? composer.streamInfo().errors;
    if (errors.length > 0) throw firstErrorOf(errors, text);
  }

  function compose(tokens: Iterable<CST.Token>): void {
    for (const token of tokens) {
      if (token.type === "document") hasVersion = false;
      else if (token.type === "directive" && /^%YAML\s/.test(token.source)) {
        // The library lets the second one win.
        if (hasVersion) throw new ParseError("A document can have only one `%YAML` line.", token.offset);
        hasVersion = true;
      }
      add(withoutStackTraces(composer.next(token)));
      // The library would read on, and make an error of each token that is left.
      if (token.type === "error") finish();
    }
  }

  scan(text, isLenient, (type, source, offset) => {
    if (type === "comment")
      comments.push({ type: "Line", value: source.slice(1), range: [offset, offset + source.length] });
    else if (type === "anchor" || type === "tag") builder.noteProperty(type, [offset, offset + source.length]);
    compose(parser.next(source));
    // The stack starts with the document, and may end with a scalar.
    const { stack } = parser;
    if (stack.length > MAX_DEPTH + 1 && CST.isCollection(stack.at(-1))) {
      throw new ParseError(`The nesting is deeper than the limit of ${MAX_DEPTH} levels.`, offset);
    }
  });
  compose(parser.end());
  finish();
  return { ast: builder.stream, comments };
}

/** The library makes an `Error` for each fault and for each unknown tag. Their stack traces would take most of the time. */
function withoutStackTraces<T>(steps: Iterable<T>): T[] {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return [...steps];
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
