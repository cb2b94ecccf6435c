import type { Range } from "./positions.js";

export interface Fix {
  range: Range;
  text: string;
}

/** Makes edits. Wherever it takes a node, it takes a token or a comment too. */
export interface Fixer {
  insertTextBefore(node: object, text: string): Fix;
  insertTextBeforeRange(range: Readonly<Range>, text: string): Fix;
  insertTextAfter(node: object, text: string): Fix;
  insertTextAfterRange(range: Readonly<Range>, text: string): Fix;
  replaceText(node: object, text: string): Fix;
  replaceTextRange(range: Readonly<Range>, text: string): Fix;
  remove(node: object): Fix;
  removeRange(range: Readonly<Range>): Fix;
}
