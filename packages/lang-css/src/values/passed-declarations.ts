import type { Declaration } from "../syntax/ast.js";

/** The declarations of one text that a rule found no fault in. Most are repeated, and need no second look. */
export class PassedDeclarations {
  readonly #text: string;
  readonly #passed = new Set<string>();

  constructor(text: string) {
    this.#text = text;
  }

  /** Calls `passes` unless it has returned true for a declaration with the same text. */
  check(node: Declaration, passes: (node: Declaration) => boolean): void {
    const key = this.#text.slice(node.range[0], node.value.range[1]);
    if (!this.#passed.has(key) && passes(node)) this.#passed.add(key);
  }
}
