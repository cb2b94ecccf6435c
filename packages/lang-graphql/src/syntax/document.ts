import { ParseError, type Range } from "@polyglint/core";
import { GraphQLError, Kind, Lexer, Location, parse, Source, TokenKind } from "graphql";
import type { ASTNode, DocumentNode, Token } from "graphql";
import { parseWithFragmentArguments } from "./fragment-arguments.js";
import { fillHoles } from "./holes.js";
import { parseWithLazyLocations } from "./lazy-locations.js";

/** graphql-js parses and validates by recursion, and must stay within the call stack. */
const MAX_NESTING = 1200;

/** One parsed text: a file, or a region of one. */
export interface GraphQLDocument {
  /** The real file, absolute. */
  path: string;
  /** As it was given, before interpolations were filled. */
  text: string;
  ast: DocumentNode;
  isRegion: boolean;
  /** The interpolations outside strings and comments. */
  holes: readonly Range[];
}

/**
 * Holds all that belongs to one document. A `WeakMap` would do the same, but V8 keeps its entries through collections
 * of young objects, so the tree of every linted file would be copied to the old generation.
 */
class DocumentSource extends Source {
  #document: GraphQLDocument | undefined;
  readonly #derived = new Map<object, unknown>();

  get document(): GraphQLDocument | undefined {
    return this.#document;
  }

  set document(document: GraphQLDocument) {
    this.#document = document;
  }

  derive<T>(compute: (document: GraphQLDocument) => T): T {
    if (!this.#derived.has(compute)) this.#derived.set(compute, compute(this.#document!));
    return this.#derived.get(compute) as T;
  }
}

/** The document that a node was parsed from. */
export function documentOf(node: ASTNode): GraphQLDocument | undefined {
  return (node.loc?.source as DocumentSource | undefined)?.document;
}

/** Calls a function once for a parsed document, and keeps the value for as long as the document lives. */
export function derive<T>(ast: DocumentNode, compute: (document: GraphQLDocument) => T): T {
  return (ast.loc!.source as DocumentSource).derive(compute);
}

export function rangeOf(node: ASTNode): Range {
  return [node.loc!.start, node.loc!.end];
}

/** `regionHoles` is given for a region. `mayBeRelay` is asked only if the standard syntax fails. Throws a `ParseError`. */
export function parseDocument(
  path: string,
  text: string,
  regionHoles?: readonly Range[],
  mayBeRelay = (): boolean => true,
): GraphQLDocument {
  const filled = regionHoles?.length ? fillHoles(text, regionHoles) : { text, holes: [] };
  const source = new DocumentSource(filled.text, path);
  let ast: DocumentNode;
  try {
    ast = parseSource(source, parse);
  } catch (error) {
    if (!(error instanceof ParseError && mayBeRelay())) throw error;
    ast = parseSource(source, parseWithFragmentArguments);
  }
  const document = { path, text, ast, isRegion: regionHoles !== undefined, holes: filled.holes };
  source.document = document;
  return document;
}

/** The same for a whole file that is only consulted, not linted. */
export function parseConsultedDocument(path: string, text: string): GraphQLDocument {
  const source = new DocumentSource(text, path);
  const ast = parseWithLazyLocations(source, MAX_NESTING);
  return ast ? (source.document = { path, text, ast, isRegion: false, holes: [] }) : parseDocument(path, text);
}

type Parse = (source: Source) => DocumentNode;

function parseSource(source: Source, read: Parse): DocumentNode {
  try {
    const lexer = new Lexer(source);
    const start = lexer.token;
    if (lexer.advance().kind === TokenKind.EOF) {
      return { kind: Kind.DOCUMENT, definitions: [], loc: new Location(start, lexer.token, source) };
    }
    return parseWithinLimit(source, read);
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    throw new ParseError(error.message.replace(/^Syntax Error: /, ""), error.positions?.[0] ?? 0);
  }
}

function parseWithinLimit(source: Source, read: Parse): DocumentNode {
  try {
    const ast = read(source);
    checkNesting(ast.loc!.startToken, (token) => token.next!);
    return ast;
  } catch (error) {
    if (error instanceof RangeError) {
      const lexer = new Lexer(source);
      checkNesting(lexer.token, () => lexer.advance());
    }
    throw error;
  }
}

function checkNesting(first: Token, next: (token: Token) => Token): void {
  let depth = 0;
  for (let token = first; token.kind !== TokenKind.EOF; token = next(token)) {
    if (token.kind === TokenKind.BRACE_R || token.kind === TokenKind.BRACKET_R) depth--;
    if (token.kind !== TokenKind.BRACE_L && token.kind !== TokenKind.BRACKET_L) continue;
    if (++depth > MAX_NESTING) {
      throw new ParseError(`The text nests deeper than the limit of ${MAX_NESTING} levels.`, token.start);
    }
  }
}
