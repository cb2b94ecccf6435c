import type { Range } from "@polyglint/core";

export type TokenType =
  | "Boolean"
  | "Identifier"
  | "JSXIdentifier"
  | "JSXText"
  | "Keyword"
  | "Null"
  | "Numeric"
  | "PrivateIdentifier"
  | "Punctuator"
  | "RegularExpression"
  | "String"
  | "Template";

export interface Token {
  type: TokenType;
  value: string;
  range: Range;
  regex?: { pattern: string; flags: string };
}

export interface Comment {
  type: "Line" | "Block" | "Shebang";
  /** The text without the comment's delimiters. */
  value: string;
  range: Range;
}
