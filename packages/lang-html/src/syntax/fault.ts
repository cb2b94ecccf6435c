import type { Range } from "@polyglint/core";

/** Markup that a browser has to repair. */
export interface Fault {
  /** The standard's code for an error of the tokenizer, or one of the tree builder's own. */
  code: string;
  range: Range;
  /** The element's name. */
  name?: string;
}
