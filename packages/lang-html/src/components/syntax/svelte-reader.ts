import { ParseError } from "@polyglint/core";
import type { Attribute, Element } from "../../ast.js";
import { keywordOf } from "../../tree/attributes.js";
import { BraceReader } from "./brace-reader.js";
import type { ContentKind } from "./reader.js";

/** `/` also starts a comment, and a regular expression, which is why an end tag must be whole. */
const TAG = /\{\s*(?:([#:@])(\w*)|(\/)(\w+)(?=\s*\}))/y;
/** By block, the tags that may continue it. */
const BLOCKS = new Map([
  ["if", ["else"]],
  ["each", ["else"]],
  ["await", ["then", "catch"]],
  ["key", []],
  ["snippet", []],
]);
const VALUE_STOPS = { '"': /["{]/g, "'": /['{]/g, none: /[\s>{]|\/>/g };

/** https://svelte.dev/docs/svelte/basic-markup */
export class SvelteReader extends BraceReader {
  protected readCodeInText(): void {
    const { tree } = this;
    const start = this.at;
    TAG.lastIndex = start;
    const match = TAG.exec(this.text);
    const sign = match?.[1] ?? match?.[3];
    const keyword = match?.[2] ?? match?.[4] ?? "";
    const code = this.readCode(match ? match[0].length - 1 : 0);
    if (sign === undefined || sign === "@") {
      tree.holes.push({ range: [start, this.at], kind: "value" });
      return tree.addCode(code);
    }

    code.block = sign === "#" ? keyword : tree.openCode?.block;
    const followers = BLOCKS.get(code.block ?? "");
    const fits = sign === "#" ? followers : sign === ":" ? followers?.includes(keyword) : keyword === code.block;
    if (!fits) throw new ParseError(misplacedTag(sign, keyword, code.block), start);
    if (sign !== "#") tree.closeMarkup(start);
    const range: [number, number] = [start, this.at];
    if (sign === ":") tree.holes.push({ range, kind: "branch" });
    else tree.holes.push({ range, kind: "statement", block: sign === "#" ? "start" : "end" });
    if (sign === "/") return;
    tree.addCode(code);
    tree.openMarkup(code, start);
  }

  protected override contentKindOf(element: Element): ContentKind {
    const isPreprocessed = element.name === "template" && (keywordOf(element, "lang") || "html") !== "html";
    return isPreprocessed ? "foreign" : super.contentKindOf(element);
  }

  protected override readValue(attribute: Attribute): void {
    const { name } = attribute.parent;
    // As in `<script generics="T extends { id: string }">`.
    if (this.tree.depth === 0 && (name === "script" || name === "style")) return super.readValue(attribute);
    const stop = VALUE_STOPS[attribute.quote ?? "none"];
    while (this.text[(this.at = this.offsetOf(stop))] === "{") this.readCodeOf(attribute);
  }
}

function misplacedTag(sign: string, keyword: string, block: string | undefined): string {
  if (sign === "#") return `Svelte has no block \`{#${keyword}}\`.`;
  const tag = `\`{${sign}${keyword}}\``;
  return block
    ? `${tag} does not belong to the \`{#${block}}\` that is open here.`
    : `${tag} belongs to no open block.`;
}
