/** These entry points have no types of their own. The main one would load a parser and all of mdn-data. */
declare module "@eslint/css-tree/tokenizer" {
  export function tokenize(text: string, onToken: (type: number, start: number, end: number) => void): void;
}

declare module "@eslint/css-tree/lexer" {
  export interface Match {
    /** The offset is that of the first token that does not fit. The length is 0 if a token is missing at the end. */
    error: { mismatchOffset?: number; mismatchLength?: number; rawMessage?: string } | null;
  }

  export class Lexer {
    constructor(config: object, syntax: object, structure: object);
    matchProperty(property: string, value: string): Match;
    matchAtrulePrelude(atRule: string, prelude: string): Match;
    matchAtruleDescriptor(atRule: string, descriptor: string, value: string): Match;
  }
}
