import { ParseError } from "@polyglint/core";
import type { Attribute, Element, Parent } from "../../ast.js";
import { attributeOf } from "../../tree/attributes.js";
import { BraceReader } from "./brace-reader.js";
import { CodeScanner } from "./code-scanner.js";
import type { ContentKind } from "./reader.js";
import type { Code } from "./template.js";
import type { ComponentTree } from "./tree.js";

const FENCE = "---";
const BEFORE_FRONT_MATTER = /\s*(?:<!--(?:(?!-->)[^])*-->\s*)*(?=---)/y;
const CLOSING_FENCE = /(?<=^[ \t]*)---/gm;
/** `a<<b` is a shift, and `<T,>` and `<T extends U>` are type parameters. */
const MARKUP = /(?<!<)<(?:>|!--|\p{L}(?!\w*(?:,|\s+extends\s)))/uy;
const BEFORE_MORE_MARKUP = /\s*(?=<(?:>|!--|\p{L})|\{)/uy;
const ONLY_COMMENT = /\{\s*(?:\/\*((?:(?!\*\/)[^])*)\*\/|\/\/(.*)[\r\n])\s*\}/y;

/** https://docs.astro.build/en/reference/astro-syntax/ */
export class AstroReader extends BraceReader {
  /** Where the code that is being read goes on after its last markup. It is undefined in an attribute. */
  #codeStart: number | undefined;

  override read(): ComponentTree {
    BEFORE_FRONT_MATTER.lastIndex = 0;
    if (BEFORE_FRONT_MATTER.test(this.text)) this.#readFrontMatter(BEFORE_FRONT_MATTER.lastIndex);
    return super.read();
  }

  protected readCodeInText(): void {
    const { tree } = this;
    const start = this.at;
    ONLY_COMMENT.lastIndex = start;
    const comment = ONLY_COMMENT.exec(this.text);
    if (comment) return tree.addComment(comment[1] ?? comment[2]!, [start, (this.at += comment[0].length)]);

    this.#codeStart = start;
    const code = this.readCode();
    const range: [number, number] = [this.#codeStart, this.at];
    tree.holes.push(code.markup.length === 0 ? { range, kind: "value" } : { range, kind: "statement", block: "end" });
    tree.addCode(code);
  }

  /** Each stretch of markup in an expression is a branch of its own. */
  protected override readMarkupInCode(code: Code): boolean {
    const { tree } = this;
    MARKUP.lastIndex = this.at;
    if (!MARKUP.test(this.text)) return false;
    if (this.#codeStart === undefined) {
      this.#readMarkupInAttribute(code);
      return true;
    }
    const range: [number, number] = [this.#codeStart, this.at];
    tree.holes.push(code.markup.length > 0 ? { range, kind: "branch" } : { range, kind: "statement", block: "start" });
    this.#readSiblings(code, tree.parent);
    this.#codeStart = this.at;
    return true;
  }

  protected override readAttribute(element: Element): void {
    this.#codeStart = undefined;
    super.readAttribute(element);
  }

  protected override readValue(attribute: Attribute): void {
    const start = this.at;
    const first = attribute.quote ?? this.text[start];
    if (first === "{") return void this.readCodeOf(attribute);
    if (first !== "`") return super.readValue(attribute);

    const scanner = new CodeScanner(this.text, [start, this.text.length]);
    while (scanner.next() && scanner.isInBrackets);
    this.at = Math.min(scanner.end, this.text.length);
    this.addCodeOf(attribute, { type: "Code", range: [start, this.at], markup: [] }, start);
  }

  protected override contentKindOf(element: Element): ContentKind {
    return attributeOf(element, "is:raw") || element.name === "math" ? "raw" : super.contentKindOf(element);
  }

  /** A fence in a string or a comment is none. */
  #readFrontMatter(fence: number): void {
    const { text, tree } = this;
    while (this.offsetOf("<!--") < fence) this.readNext();
    const start = (this.at = fence + FENCE.length);
    const scanner = new CodeScanner(text, [start, text.length]);
    let token;
    while ((token = scanner.next()) && !(token === "--" && scanner.depth === 0 && text[scanner.end] === "-"));
    // Where the code's brackets do not match, its parser says what is wrong.
    const end = token ? scanner.start : this.offsetOf(CLOSING_FENCE);
    if (end === text.length) throw new ParseError("The front matter needs a line `---` to end it.", fence);
    this.at = end + FENCE.length;
    tree.template.frontMatter = [start, end];
    tree.holes.push({ range: [fence, this.at], kind: "statement" });
  }

  /** Unlike JSX, Astro allows several elements in a row. */
  #readSiblings(code: Code, parent: Parent): void {
    const { tree, text } = this;
    tree.openMarkup(code, this.at, parent);
    const { depth } = tree;
    do this.readNext();
    while (this.at < text.length && (tree.depth > depth || this.#movesToMoreMarkup()));
    tree.closeMarkup(this.at);
  }

  #movesToMoreMarkup(): boolean {
    this.take(BEFORE_MORE_MARKUP);
    BEFORE_MORE_MARKUP.lastIndex = this.at;
    return BEFORE_MORE_MARKUP.test(this.text);
  }

  /** The tree has no place for such markup, so only its code is kept. */
  #readMarkupInAttribute(code: Code): void {
    const { holes, comments, strayEndTags, document } = this.tree;
    const lengths = [holes, comments, strayEndTags].map((list) => [list, list.length] as const);
    this.#readSiblings(code, { ...document, children: [] });
    for (const [list, length] of lengths) list.length = length;
    this.#codeStart = undefined;
  }
}
