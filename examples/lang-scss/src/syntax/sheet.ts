import { type Comment, firstIndexWhere, ParseError } from "@polyglint/core";
import postcss, { type CssSyntaxError, type Root } from "postcss";
import postcssScss from "postcss-scss";
import { lex, type Token } from "./lexer.js";
import { hasBlock, type Node, rangeOf } from "./nodes.js";

/** A parsed file. Rules get it as `sourceCode.parserServices`. */
export class Sheet {
  readonly root: Root;
  readonly tokens: Token[];
  readonly comments: Comment[];

  constructor(text: string, dialect: "css" | "scss") {
    try {
      // postcss would otherwise read the source map that a comment names, from the disk.
      this.root = (dialect === "scss" ? postcssScss : postcss).parse(text, { map: { prev: false } });
    } catch (error) {
      const { name, reason, input } = error as CssSyntaxError;
      throw name === "CssSyntaxError" ? new ParseError(reason, input?.offset ?? 0) : error;
    }
    ({ tokens: this.tokens, comments: this.comments } = lex(text, dialect));
  }

  /** A node's own tokens: those before its block or its semicolon. */
  headOf(node: Node): Token[] {
    if (node.type === "root" || node.type === "comment") return [];
    const { tokens } = this;
    const [start, end] = rangeOf(node);
    const first = firstIndexWhere(tokens.length, (index) => tokens[index]!.range[0] >= start);
    const closer = hasBlock(node) ? "{" : undefined;
    let last = first;
    while (last < tokens.length && tokens[last]!.range[1] <= end && !is(tokens[last], closer)) last++;
    return tokens.slice(first, is(tokens[last - 1], ";") ? last - 1 : last);
  }
}

export function is(token: Token | undefined, punctuator: string | undefined): boolean {
  return token?.type === "Punctuator" && token.value === punctuator;
}

export function touch(left: Token | undefined, right: Token | undefined): boolean {
  return left !== undefined && left.range[1] === right?.range[0];
}
