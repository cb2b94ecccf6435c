import { ParseError, type Range } from "@polyglint/core";
import type { Comment, Document, Element, Parent, Tag } from "../../ast.js";
import type { Fault } from "../../syntax/fault.js";
import type { Hole } from "../../syntax/holes.js";
import { OPTIONAL_END_TAGS } from "../../syntax/optional-tags.js";
import type { Code, Content, Template } from "./template.js";

/** Each level may become several levels of the program that joins the component's code, and that has a limit too. */
const MAX_DEPTH = 300;

/** An open element, or markup inside code. */
interface Level {
  parent: Parent;
  content: Content[];
  /** Set for markup inside code. No end tag reaches out of it. */
  code?: Code;
  /** The element is rendered only under a condition. */
  isBranch?: boolean;
}

/** The tree of a component as it is written: a compiler fills in no tag, and moves no element. */
export class ComponentTree {
  readonly document: Document;
  readonly template: Template = { content: [], contentOf: new Map(), codeOf: new Map(), foreign: [] };
  readonly holes: Hole[] = [];
  readonly comments: Comment[] = [];
  readonly faults: Fault[] = [];
  readonly strayEndTags: Tag[] = [];
  readonly #text: string;
  readonly #levels: Level[];
  #textStart = 0;

  constructor(text: string) {
    this.#text = text;
    this.document = { type: "Document", range: [0, text.length], parent: null, isPage: false, children: [] };
    this.#levels = [{ parent: this.document, content: this.template.content }];
  }

  get depth(): number {
    return this.#levels.length - 1;
  }

  get parent(): Parent {
    return this.#level.parent;
  }

  /** The innermost code whose markup is being read. */
  get openCode(): Code | undefined {
    return this.#levels.findLast(({ code }) => code)?.code;
  }

  /** The innermost open element, unless code has started inside it. */
  get openElement(): Element | undefined {
    const { parent, code } = this.#level;
    return parent.type === "Element" && !code ? parent : undefined;
  }

  get #level(): Level {
    return this.#levels[this.#levels.length - 1]!;
  }

  /** Adds the text up to a tag or a comment, which the next text then follows. */
  endText([start, end]: Range): void {
    const { parent } = this;
    if (start > this.#textStart) {
      const hasDynamicValue = (this.holes.at(-1)?.range[1] ?? 0) > this.#textStart;
      const value = this.#text.slice(this.#textStart, start);
      parent.children.push({ type: "Text", range: [this.#textStart, start], parent, value, hasDynamicValue });
    }
    this.#textStart = end;
  }

  addComment(value: string, range: Range): void {
    this.endText(range);
    const comment: Comment = { type: "Comment", range, parent: this.parent, value };
    this.parent.children.push(comment);
    this.comments.push(comment);
  }

  addDoctype(name: string | null, range: Range): void {
    this.endText(range);
    this.document.isPage ||= this.depth === 0;
    this.parent.children.push({ type: "Doctype", range, parent: this.parent, name });
  }

  addCode(code: Code): void {
    this.#level.content.push(code);
  }

  /** The text before the element must have been ended. */
  openTag(element: Element, isBranch: boolean): void {
    const [start, end] = element.startTag!.range;
    const content: Content[] = [];
    this.#textStart = end;
    this.document.isPage ||= this.depth === 0 && element.name === "html";
    this.parent.children.push(element);
    this.#level.content.push(element);
    this.template.contentOf.set(element, content);
    if (isBranch) this.holes.push({ range: [start, start], kind: "statement", block: "start" });
    this.#push({ parent: element, content, isBranch }, start);
  }

  /** Ends the innermost element, which needs no end tag. */
  closeElement(offset: number): Element {
    const { parent, isBranch } = this.#levels.pop()!;
    parent.range[1] = offset;
    if (isBranch) this.holes.push({ range: [offset, offset], kind: "statement", block: "end" });
    return parent as Element;
  }

  endTag(name: string, tag: Tag, ignoresCase: boolean): void {
    this.endText(tag.range);
    const matches = (open: string): boolean =>
      open === name || (ignoresCase && open.toLowerCase() === name.toLowerCase());
    const depth = this.#levels.findLastIndex(({ parent, code }) => code || ("name" in parent && matches(parent.name)));
    if (depth === -1 || this.#levels[depth]!.code) {
      this.strayEndTags.push(tag);
      this.faults.push({ code: "stray-end-tag", range: tag.range, name });
      return;
    }
    while (this.depth > depth) this.#closeUnclosed(tag.range[0]);
    this.closeElement(tag.range[1]).endTag = tag;
  }

  /** Starts markup that belongs to code. Its elements become children of `parent`. */
  openMarkup(code: Code, offset: number, parent = this.parent): void {
    const content: Content[] = [];
    code.markup.push({ range: [offset, offset], content });
    this.#push({ parent, content, code }, offset);
  }

  closeMarkup(offset: number): void {
    this.closeElements(offset);
    this.#levels.pop()!.code!.markup.at(-1)!.range[1] = offset;
  }

  /** Ends the elements that are open inside the innermost code, or else all. */
  closeElements(offset: number): void {
    if (this.openElement) this.endText([offset, offset]);
    while (this.openElement) this.#closeUnclosed(offset);
  }

  #closeUnclosed(offset: number): void {
    const { name, startTag } = this.closeElement(offset);
    if (OPTIONAL_END_TAGS.has(name)) return;
    this.faults.push({ code: "unclosed-element", range: [startTag!.range[0], startTag!.nameRange[1]], name });
  }

  #push(level: Level, offset: number): void {
    if (this.#levels.push(level) > MAX_DEPTH + 1)
      throw new ParseError(`Elements and blocks are nested deeper than the limit of ${MAX_DEPTH} levels.`, offset);
  }
}
