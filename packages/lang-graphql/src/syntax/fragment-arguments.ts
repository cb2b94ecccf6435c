/** Relay's syntax for a fragment's arguments: `...Photo(size: 1)` and `fragment Photo($size: Int) on User`. */
import { Lexer, parse, Token, TokenKind, type DocumentNode, type Source } from "graphql";

/** Reads `...Photo(size: 1)` as `...Photo @arguments(size: 1)`. The added tokens have no width, and none links to them. */
class SpreadLexer extends Lexer {
  override advance(): Token {
    const followsSpread = this.lastToken.kind === TokenKind.SPREAD && this.token.kind === TokenKind.NAME;
    const token = super.advance();
    if (!followsSpread || token.kind !== TokenKind.PAREN_L) return token;
    const before = (next: Token, kind: TokenKind, value?: string): Token =>
      Object.assign(new Token(kind, token.start, token.start, token.line, token.column, value), { next });
    return (this.token = before(before(token, TokenKind.NAME, "arguments"), TokenKind.AT));
  }
}

export function parseWithFragmentArguments(source: Source): DocumentNode {
  return parse(source, { lexer: new SpreadLexer(source), allowLegacyFragmentVariables: true });
}
