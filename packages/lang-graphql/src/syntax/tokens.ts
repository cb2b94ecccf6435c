import type { Comment, Token } from "@polyglint/core";
import { TokenKind, type DocumentNode } from "graphql";
import { documentOf } from "./document.js";

export interface GraphQLToken extends Token {
  type: "Name" | "Int" | "Float" | "String" | "BlockString" | "Punctuator";
}

export function commentsOf(ast: DocumentNode): Comment[] {
  const comments: Comment[] = [];
  if (documentOf(ast)?.text.includes("#") === false) return comments;
  for (let token = ast.loc!.startToken.next; token; token = token.next) {
    if (token.kind !== TokenKind.COMMENT) continue;
    comments.push({ type: "Line", value: token.value, range: [token.start, token.end] });
  }
  return comments;
}

/** Commas are white space in GraphQL, so they are no tokens. */
export function tokensOf({ loc }: DocumentNode): GraphQLToken[] {
  const tokens: GraphQLToken[] = [];
  for (let token = loc!.startToken.next; token && token.kind !== TokenKind.EOF; token = token.next) {
    const { kind, start, end } = token;
    if (kind === TokenKind.COMMENT) continue;
    tokens.push({ type: typeOf(kind), value: loc!.source.body.slice(start, end), range: [start, end] });
  }
  return tokens;
}

function typeOf(kind: TokenKind): GraphQLToken["type"] {
  switch (kind) {
    case TokenKind.NAME:
    case TokenKind.INT:
    case TokenKind.FLOAT:
    case TokenKind.STRING:
    case TokenKind.BLOCK_STRING:
      return kind;
    default:
      return "Punctuator";
  }
}
