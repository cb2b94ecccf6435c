import { TokenKind, type ASTNode, type Token } from "graphql";
import { parseImport } from "./imports.js";

/** Whether a comment speaks to a tool, not to a reader. */
export function isPragma({ value }: Token): boolean {
  return /^\s*(?:eslint|polyglint|prettier-ignore|graphql\s*$)/.test(value) || parseImport(value) !== undefined;
}

/** The comments that have lines of their own directly above a node, in source order. */
export function commentsAbove(node: ASTNode): Token[] {
  const comments: Token[] = [];
  const { source, startToken } = node.loc!;
  for (let below = startToken, token = below.prev; token?.kind === TokenKind.COMMENT; token = token.prev) {
    const gapBefore = source.body.slice(token.prev!.end, token.start);
    const isOnOwnLine = token.prev!.kind === TokenKind.SOF || /[\r\n]/.test(gapBefore);
    if (!isOnOwnLine || token.line !== below.line - 1) break;
    comments.push((below = token));
  }
  return comments.reverse();
}
