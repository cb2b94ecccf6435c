import { ParseError, type Range } from "@polyglint/core";
import { decodeHTMLAttribute } from "entities/decode";
import type { Attribute, Element, Namespace, Parent, Tag } from "../../ast.js";
import { ELEMENT_NAMES, isVoid } from "../../facts/elements.js";
import { asciiLowerCase } from "../../facts/words.js";
import { OPTIONAL_END_TAGS } from "../../syntax/optional-tags.js";
import { ComponentTree } from "./tree.js";

/** What an element holds: markup, text with expressions, plain text, or text in a language that is not known. */
export type ContentKind = "markup" | "text" | "raw" | "foreign";

const TAG_OR_CODE = /<(?:\/?[\p{L}>]|!)|\{/gu;
const TAG_NAME = /[^\s/>{]*/y;
const SPACE = /\s*/y;
const ATTRIBUTE_NAME = /[^](?:[^\s/>=]|\/(?!>))*/y;
const EQUALS = /\s*=\s*/y;
const UNQUOTED_VALUE = /(?:[^\s/>]|\/(?!>))*/y;
const DOCTYPE = /^<!doctype\s*([^\s>]+)?/i;

/**
 * Reads the markup of a component. It is not read as HTML, because a compiler tells the cases of letters apart, lets `/>`
 * close any element, and allows `<`, `>` and quotes in code. Each framework adds how it spells code.
 */
export abstract class Reader {
  protected readonly text: string;
  protected readonly tree: ComponentTree;
  protected readonly ignoresCaseOfEndTags: boolean = false;
  protected at = 0;

  constructor(text: string) {
    this.text = text;
    this.tree = new ComponentTree(text);
  }

  read(): ComponentTree {
    const { tree, text } = this;
    while (this.at < text.length) this.readNext();
    const { openCode } = tree;
    if (openCode) throw new ParseError(`This block needs a \`{/${openCode.block}}\` to end it.`, openCode.range[0] - 1);
    tree.endText([text.length, text.length]);
    tree.closeElements(text.length);
    return tree;
  }

  /** Reads what starts with the `{` at `at`, in text. */
  protected abstract readCodeInText(): void;

  protected abstract isComponent(name: string): boolean;

  protected contentKindOf({ name }: Element): ContentKind {
    return name === "script" || name === "style" ? "raw" : name === "textarea" ? "text" : "markup";
  }

  /** Whether an attribute makes the element one branch of a condition. */
  protected isConditional?(element: Element): boolean;

  /** Reads up to the next tag, comment or code, and that too. */
  protected readNext(): void {
    const { text } = this;
    TAG_OR_CODE.lastIndex = this.at;
    this.at = TAG_OR_CODE.exec(text)?.index ?? text.length;
    if (this.at === text.length) return;
    if (text[this.at] === "{") this.readCodeInText();
    else if (text[this.at + 1] === "/") this.#readEndTag();
    else if (text[this.at + 1] === "!") this.#readDeclaration();
    else this.#readElement();
  }

  /** Reads what stands at `at` in a start tag. */
  protected readAttribute(element: Element): void {
    const start = this.at;
    const name = this.take(ATTRIBUTE_NAME);
    const attribute = this.addAttribute(element, name, [start, this.at]);
    const oddity = name.includes("[") ? -1 : name.search(/["'<]/);
    if (oddity !== -1) this.#addFault("unexpected-character-in-attribute-name", start + oddity);
    if (!this.take(EQUALS)) return;

    const first = this.text[this.at];
    attribute.quote = first === '"' || first === "'" ? first : null;
    if (attribute.quote) this.at++;
    const valueStart = this.at;
    this.readValue(attribute);
    const value = this.text.slice(valueStart, this.at);
    attribute.value = value.includes("&") ? decodeHTMLAttribute(value) : value;
    attribute.valueRange = [valueStart, this.at];
    if (attribute.quote && this.at < this.text.length) this.at++;
    attribute.range[1] = this.at;
  }

  /** Moves from the start of a value to its end. */
  protected readValue({ quote }: Attribute): void {
    if (quote) this.at = this.offsetOf(quote);
    else this.take(UNQUOTED_VALUE);
  }

  protected addAttribute(parent: Element, name: string, nameRange: Range): Attribute {
    const attribute: Attribute = {
      type: "Attribute",
      range: [nameRange[0], this.at],
      parent,
      name: asciiLowerCase(name),
      nameRange,
      value: "",
      valueRange: null,
      quote: null,
      hasDynamicName: false,
      hasDynamicValue: false,
    };
    parent.attributes.push(attribute);
    return attribute;
  }

  /** Moves over what a sticky pattern matches, and gives it. */
  protected take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    return pattern.test(this.text) ? this.text.slice(this.at, (this.at = pattern.lastIndex)) : "";
  }

  /** Where a string or a match of a global pattern comes next, or else the end of the text. */
  protected offsetOf(wanted: string | RegExp): number {
    const { text } = this;
    if (typeof wanted !== "string") wanted.lastIndex = this.at;
    const offset = typeof wanted === "string" ? text.indexOf(wanted, this.at) : (wanted.exec(text)?.index ?? -1);
    return offset === -1 ? text.length : offset;
  }

  #readDeclaration(): void {
    const { text, tree } = this;
    const start = this.at;
    const isComment = text.startsWith("<!--", start);
    const closer = isComment ? "-->" : text.startsWith("<![CDATA[", start) ? "]]>" : ">";
    this.at += "<!".length;
    const end = this.offsetOf(closer);
    if (end === text.length) this.#addFault("eof-in-comment", start);
    this.at = Math.min(end + closer.length, text.length);
    const doctype = isComment ? null : DOCTYPE.exec(text.slice(start, end));
    if (isComment) tree.addComment(text.slice(start + "<!--".length, end), [start, this.at]);
    else if (doctype) tree.addDoctype(doctype[1]?.toLowerCase() ?? null, [start, this.at]);
  }

  #readTagName(opener: string): [name: string, tag: Tag] {
    const start = this.at;
    this.at += opener.length;
    const name = this.take(TAG_NAME);
    return [name, { range: [start, this.at], nameRange: [start + opener.length, this.at] }];
  }

  #readEndTag(): void {
    const [name, tag] = this.#readTagName("</");
    tag.range[1] = this.at = Math.min(this.offsetOf(">") + 1, this.text.length);
    this.tree.endTag(name, tag, this.ignoresCaseOfEndTags);
  }

  #readElement(): void {
    const { tree } = this;
    const [name, startTag] = this.#readTagName("<");
    const [start] = startTag.range;
    tree.endText([start, start]);
    if (tree.openElement?.name === name && OPTIONAL_END_TAGS.has(name)) tree.closeElement(start);

    const { parent } = tree;
    const element: Element = {
      type: "Element",
      range: [start, start],
      parent,
      name,
      namespace: namespaceOf(name, parent),
      hasDynamicName: name === "slot" || this.isComponent(name),
      implied: false,
      selfClosing: false,
      startTag,
      endTag: null,
      attributes: [],
      children: [],
    };
    this.#readRestOfTag(element);
    startTag.range[1] = this.at;
    tree.openTag(element, this.isConditional?.(element) ?? false);
    if (element.selfClosing || isVoid(element)) tree.closeElement(this.at);
    else this.#readContent(element, this.contentKindOf(element));
  }

  #readRestOfTag(element: Element): void {
    const { text } = this;
    for (this.take(SPACE); this.at < text.length; this.take(SPACE)) {
      element.selfClosing = text.startsWith("/>", this.at);
      if (element.selfClosing || text[this.at] === ">") {
        this.at += element.selfClosing ? 2 : 1;
        return;
      }
      this.readAttribute(element);
    }
    this.#addFault("eof-in-tag", element.range[0]);
  }

  /** Moves to the end tag of an element that holds no markup. */
  #readContent(element: Element, kind: ContentKind): void {
    if (kind === "markup") return;
    const start = this.at;
    const endTag = `</${element.name.replace(/\W/g, "\\$&")}[\\s>]`;
    const stop = new RegExp(kind === "text" ? `${endTag}|\\{` : endTag, "g");
    while (this.text[(this.at = this.offsetOf(stop))] === "{") this.readCodeInText();
    if (kind !== "foreign" || this.at === start) return;
    this.tree.holes.push({ range: [start, this.at], kind: "value" });
    this.tree.template.foreign.push(element);
  }

  #addFault(code: string, offset: number): void {
    this.tree.faults.push({ code, range: [offset, offset + 1] });
  }
}

/** A component may be put anywhere, so a name that only SVG has is SVG's even outside of an `<svg>`. */
function namespaceOf(name: string, parent: Parent): Namespace {
  const { html, svg, mathml } = ELEMENT_NAMES;
  if (name === "svg") return "svg";
  if (name === "math") return "mathml";
  const isInSvg = parent.type === "Element" && parent.namespace === "svg" && parent.name !== "foreignObject";
  if (html.has(name)) return isInSvg && svg.has(name) ? "svg" : "html";
  return svg.has(name) ? "svg" : mathml.has(name) ? "mathml" : "html";
}
