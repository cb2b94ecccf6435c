import type { Range } from "@polyglint/core";
import { foreignContent, type Token } from "parse5";
import type { Comment, Document, Element, Parent, Tag } from "../ast.js";
import { ELEMENT_NAMES, isVoid } from "../facts/elements.js";
import type { Fault } from "./fault.js";
import { followsHtmlRules, namespaceOf, spellingOf } from "./namespaces.js";
import { DYNAMIC_NAME, OpenElements } from "./open-elements.js";
import {
  ENDINGS,
  impliedTablePart,
  OPTIONAL_END_TAGS,
  SCOPE_LIMITS,
  TABLE_LIMITS,
  TABLE_PARTS,
} from "./optional-tags.js";
import { PageParts } from "./page-parts.js";
import { attributeNamesOf, readAttributes, type Source } from "./read-attributes.js";

/** How the placeholders of template engines and build tools start: `{{`, `<%`, `%app.head%`, `@Render`, `__HEAD__`. */
const PLACEHOLDER = /^(?:[{%@$#<]|\[[[%#]|__)/;
const FIRST_WORDS = /[^\t\n\f\r ](?:.*[^\t\n\f\r ])?/;

/**
 * Builds the tree as it is written. It fills in the tags that the standard lets authors leave out, but where a
 * browser would move, copy or drop an element, the element stays in place: rules must see it, and ranges must nest.
 */
export class TreeBuilder {
  readonly document: Document;
  readonly comments: Comment[] = [];
  readonly faults: Fault[] = [];
  readonly strayEndTags: Tag[] = [];
  readonly #source: Source;
  readonly #open = new OpenElements();
  /** Names of elements with a fault, whose end tag may yet come and is then no second fault. */
  readonly #awaited = new Map<string, number>();
  readonly #page: PageParts;
  #hasContent = false;

  constructor(source: Source, expectsHeadEndTag: boolean) {
    this.#source = source;
    this.document = { type: "Document", range: [0, source.text.length], parent: null, isPage: false, children: [] };
    const tree = {
      document: this.document,
      open: this.#open,
      holes: source.holes,
      faults: this.faults,
      imply: (name: string, offset: number) => this.#imply(name, offset),
      closeInnermost: (offset: number) => this.#closeWithoutTag(offset),
    };
    this.#page = new PageParts(tree, expectsHeadEndTag);
  }

  get missedHeadEndTag(): boolean {
    return this.#page.missedHeadEndTag;
  }

  get current(): Parent {
    return this.#open.innermost ?? this.document;
  }

  get allowsCdata(): boolean {
    return this.#source.holes.traits.isXml || (this.#open.innermost?.namespace ?? "html") !== "html";
  }

  get isInComponent(): boolean {
    return this.#open.depthOf(DYNAMIC_NAME) > 0;
  }

  doctype(name: string | null, range: Range): void {
    if (!this.#hasContent && !this.document.isPage) this.document.isPage = true;
    else if (!this.#source.holes.overlap(0, range[0])) this.faults.push({ code: "misplaced-doctype", range });
    this.current.children.push({ type: "Doctype", range, parent: this.current, name });
  }

  comment(value: string, range: Range): void {
    const comment: Comment = { type: "Comment", range, parent: this.current, value };
    this.current.children.push(comment);
    this.comments.push(comment);
  }

  text(range: Range): void {
    const value = this.#source.text.slice(range[0], range[1]);
    const hasDynamicValue = this.#source.holes.overlap(range[0], range[1]);
    const words = !hasDynamicValue && this.#page.isAtTopLevel ? FIRST_WORDS.exec(value) : null;
    if (words) {
      this.#hasContent = true;
      const start = range[0] + words.index;
      const isPlaceholder = PLACEHOLDER.test(words[0]);
      this.#page.before({ name: "#text", range: [start, start + words[0].length], isPlaceholder }, range[0]);
    }
    this.current.children.push({ type: "Text", range, parent: this.current, value, hasDynamicValue });
  }

  startTag(token: Token.TagToken, tag: Tag): Element {
    const { tagName, selfClosing } = token;
    const [start, end] = tag.range;
    if (!this.#hasContent && tagName === "html") this.document.isPage = true;
    this.#hasContent = true;
    if (!followsHtmlRules(tagName, this.current) && this.#leavesForeignContent(token, tag)) {
      while (!followsHtmlRules(tagName, this.current)) this.#closeWithoutTag(start);
    }
    if (followsHtmlRules(tagName, this.current)) this.#fillInTagsBefore(tagName, tag);

    const element = this.#addElement(tagName, start, tag);
    element.selfClosing = selfClosing;
    readAttributes(this.#source, tag, element);
    if (!selfClosing && !isVoid(element)) {
      this.#open.push(element);
      return element;
    }
    element.range[1] = end;
    if (element.namespace === "html" && !isVoid(element) && !this.#maySelfClose(element)) {
      this.#addFault("self-closed-element", element);
    }
    return element;
  }

  endTag(name: string, tag: Tag): void {
    const depth = this.#depthClosedBy(name, tag);
    if (depth === 0) this.#addStrayEndTag(name, tag);
    else this.#close(depth, tag);
  }

  /** In htm's templates, `<//>` closes `<${Component}>`. */
  endComponent(range: Range): void {
    this.#close(this.#open.depthOf(DYNAMIC_NAME), { range, nameRange: [range[0] + 2, range[1] - 1] });
  }

  end(): void {
    const { text, holes } = this.#source;
    // Another file may close what a server's template leaves open.
    if (holes.traits.isOnServer) while (this.#open.depth > 0) this.#open.pop().range[1] = text.length;
    while (this.#open.depth > 0) this.#closeWithoutTag(text.length);
  }

  #maySelfClose({ name, hasDynamicName }: Element): boolean {
    const { selfClosing } = this.#source.holes.traits;
    return hasDynamicName || selfClosing === "all" || (selfClosing === "components" && !ELEMENT_NAMES.html.has(name));
  }

  #close(depth: number, tag: Tag): void {
    while (this.#open.depth > depth) this.#closeWithoutTag(tag.range[0]);
    const element = this.#open.pop();
    element.endTag = tag;
    element.range[1] = tag.range[1];
    if (element.namespace === "html") this.#page.afterEndOf(element);
  }

  /** Some HTML tags, such as `<p>` and `<font color>`, end the SVG or MathML around them. */
  #leavesForeignContent(token: Token.TagToken, tag: Tag): boolean {
    const names = token.tagName === "font" ? attributeNamesOf(this.#source, tag) : [];
    return foreignContent.causesExit({ ...token, attrs: names.map((name) => ({ name, value: "" })) });
  }

  #fillInTagsBefore(name: string, { range: [offset], nameRange }: Tag): void {
    const open = this.#open;
    if (this.#page.isConcernedBy(name)) {
      const isPlaceholder = name.includes(":") || name === "slot" || this.#source.holes.overlap(...nameRange);
      this.#page.before({ name, range: [offset, nameRange[1]], isPlaceholder }, offset);
    }
    for (const { ends, within } of ENDINGS.get(name) ?? []) {
      const depth = open.depthOfAny(ends);
      if (depth === 0 || (depth < open.depth && open.depthOfAny(within) > depth)) continue;
      while (open.depth >= depth) this.#closeWithoutTag(offset);
    }
    for (let part; (part = impliedTablePart(open.innermost?.name ?? "", name));) this.#imply(part, offset);
  }

  #imply(name: string, offset: number): void {
    this.#open.push(this.#addElement(name, offset, null));
  }

  #addElement(tagName: string, start: number, startTag: Tag | null): Element {
    const parent = this.current;
    const namespace = namespaceOf(tagName, parent);
    const hasDynamicName =
      startTag !== null && this.#source.holes.overlap(startTag.nameRange[0], startTag.nameRange[1]);
    const element: Element = {
      type: "Element",
      range: [start, start],
      parent,
      name: hasDynamicName ? this.#source.text.slice(...startTag.nameRange) : spellingOf(tagName, namespace),
      namespace,
      hasDynamicName,
      implied: startTag === null,
      selfClosing: false,
      startTag,
      endTag: null,
      attributes: [],
      children: [],
    };
    parent.children.push(element);
    return element;
  }

  /** The depth of the element that an end tag closes, or 0. */
  #depthClosedBy(name: string, tag: Tag): number {
    const open = this.#open;
    if (open.innermost?.name === name) return open.depth;
    const dynamicDepth = open.depthOf(DYNAMIC_NAME);
    if (this.#source.holes.overlap(...tag.nameRange)) return dynamicDepth;
    const depth = open.depthOf(name);
    // As in `<div{% if wide %} class="wide"{% endif %}>`.
    if (dynamicDepth > depth && open.at(dynamicDepth)!.name.startsWith(name)) return dynamicDepth;
    if (name === "template" || name === "body" || name === "html") return depth;
    return open.depthOfAny(TABLE_PARTS.has(name) ? TABLE_LIMITS : SCOPE_LIMITS) > depth ? 0 : depth;
  }

  #closeWithoutTag(offset: number): void {
    const element = this.#open.pop();
    element.range[1] = offset;
    // A hole may hold the end tag, or set this start tag apart from its alternative.
    const isOptional = element.namespace === "html" && OPTIONAL_END_TAGS.has(element.name);
    if (isOptional || this.#source.holes.mayHideTag(element.range[0], offset)) return;
    this.#addFault("unclosed-element", element);
  }

  #addFault(code: string, { name, startTag }: Element): void {
    this.faults.push({ code, range: [startTag!.range[0], startTag!.nameRange[1]], name });
    this.#awaited.set(name, (this.#awaited.get(name) ?? 0) + 1);
  }

  #addStrayEndTag(name: string, tag: Tag): void {
    this.strayEndTags.push(tag);
    const awaited = this.#awaited.get(name) ?? 0;
    if (awaited > 0) this.#awaited.set(name, awaited - 1);
    else if (!this.#page.takeEndTag(name, tag.range) && !this.#mayCloseUnseenElement(name, tag)) {
      this.faults.push({ code: "stray-end-tag", range: tag.range, name });
    }
  }

  #mayCloseUnseenElement(name: string, { range }: Tag): boolean {
    const { holes } = this.#source;
    const { isOnServer, isXml } = holes.traits;
    // XML may write `<br></br>`.
    const previous = isXml ? this.current.children.at(-1) : undefined;
    if (previous?.type === "Element" && previous.name === name && isVoid(previous)) return true;
    return (isOnServer && this.#open.depth === 0) || holes.mayHideTag(0, range[1]);
  }
}
