import type { Element } from "../../ast.js";
import { ELEMENT_NAMES } from "../../facts/elements.js";
import { attributeOf, keywordOf } from "../../tree/attributes.js";
import { type ContentKind, Reader } from "./reader.js";

const CONDITION = /^v-(?:if|else|else-if)$/;
const DYNAMIC_BINDING = /^(?::|v-bind:)\[/;

/** https://vuejs.org/api/sfc-spec.html */
export class VueReader extends Reader {
  protected override readonly ignoresCaseOfEndTags = true;
  /** The last element with `v-pre`. Vue compiles nothing inside it. */
  #verbatim: Element | undefined;
  #hasCloser = true;

  protected readCodeInText(): void {
    const { text, tree } = this;
    const start = this.at++;
    if (text[this.at] !== "{" || tree.depth === 0 || this.#isVerbatim || !this.#hasCloser) return;
    const end = this.offsetOf("}}");
    if (end === text.length) {
      this.#hasCloser = false;
      tree.faults.push({ code: "eof-in-interpolation", range: [start, start + "{{".length] });
      return;
    }
    this.at = end + "}}".length;
    tree.holes.push({ range: [start, this.at], kind: "value" });
    tree.addCode({ type: "Code", range: [start + "{{".length, end], markup: [] });
  }

  /** An application may register a component under any name. Like a component, an inner `<template>` is no element. */
  protected isComponent(name: string): boolean {
    if (name === "template") return this.tree.depth > 0;
    return !ELEMENT_NAMES.html.has(name) && !ELEMENT_NAMES.svg.has(name) && !ELEMENT_NAMES.mathml.has(name);
  }

  protected override contentKindOf(element: Element): ContentKind {
    const kind = super.contentKindOf(element);
    if (!this.#isVerbatim && attributeOf(element, "v-pre")) this.#verbatim = element;
    if (element.parent.type === "Element" || kind === "raw") return kind;
    return element.name === "template" && (keywordOf(element, "lang") || "html") === "html" ? "markup" : "foreign";
  }

  protected override isConditional({ attributes }: Element): boolean {
    return attributes.some(({ name }) => CONDITION.test(name));
  }

  protected override readAttribute(element: Element): void {
    super.readAttribute(element);
    const attribute = element.attributes.at(-1)!;
    attribute.hasDynamicName = DYNAMIC_BINDING.test(attribute.name);
  }

  /** The range of an element is empty until the element ends. */
  get #isVerbatim(): boolean {
    return this.#verbatim !== undefined && this.#verbatim.range[0] === this.#verbatim.range[1];
  }
}
