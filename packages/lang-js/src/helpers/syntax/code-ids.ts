import type { Node } from "../../ast/index.js";
import type { SourceCode } from "../../define-rule.js";
import { haveSameTokens } from "../text/same-tokens.js";

/** Numbers pieces of code so that two share a number just when they have the same tokens. It seldom needs tokens. */
export class CodeIds {
  readonly #sourceCode: SourceCode;
  readonly #byOutline = new Map<string, { node: Node; id: number }[]>();
  #count = 0;

  constructor(sourceCode: SourceCode) {
    this.#sourceCode = sourceCode;
  }

  idOf(node: Node): number {
    const outline = this.#outlineOf(node);
    const alike = this.#byOutline.get(outline) ?? [];
    const same = alike.find((other) => haveSameTokens(this.#sourceCode, other.node, node));
    if (same) return same.id;
    this.#byOutline.set(outline, [...alike, { node, id: this.#count }]);
    return this.#count++;
  }

  /** The text without comments and white space. */
  #outlineOf(node: Node): string {
    const sourceCode = this.#sourceCode;
    if (node.type === "Identifier") return node.name;
    let outline = "";
    let [from] = node.range;
    for (const { range } of sourceCode.getCommentsInside(node)) {
      outline += sourceCode.text.slice(from, range[0]);
      from = range[1];
    }
    return (outline + sourceCode.text.slice(from, node.range[1])).replace(/\s+/g, "");
  }
}
