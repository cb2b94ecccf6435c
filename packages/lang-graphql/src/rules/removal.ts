import type { FixFunction } from "@polyglint/core";
import { Kind, TokenKind, type ASTNode, type Token } from "graphql";
import { parentOf } from "../syntax/nodes.js";

const OPENERS = new Set([TokenKind.PAREN_L, TokenKind.BRACE_L]);
const CLOSERS = new Set([TokenKind.PAREN_R, TokenKind.BRACE_R]);

function neighbour(token: Token, side: "prev" | "next"): Token {
  do token = token[side]!;
  while (token.kind === TokenKind.COMMENT);
  return token;
}

/** Removes a member of a list with its separator. The last member takes along brackets that must not be empty. */
export function removal(node: ASTNode): FixFunction {
  return (fixer) => {
    let { startToken: first, endToken: last } = node.loc!;
    if (OPENERS.has(neighbour(first, "prev").kind) && CLOSERS.has(neighbour(last, "next").kind)) {
      const { kind } = parentOf(node)!;
      if (kind === Kind.SELECTION_SET || kind.endsWith("Extension")) return null;
      if (kind === Kind.OBJECT) return fixer.remove(node);
      first = neighbour(first, "prev");
      last = neighbour(last, "next");
    }
    const [before, after] = [first.prev!, last.next!];
    const isFirst = before.kind === TokenKind.SOF || OPENERS.has(before.kind) || before.kind === TokenKind.COMMENT;
    return fixer.removeRange(isFirst ? [first.start, after.start] : [before.end, last.end]);
  };
}
