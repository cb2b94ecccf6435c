import type { Range } from "@polyglint/core";
import type { Document, Element } from "../ast.js";
import { isComponent } from "../facts/elements.js";
import { childElementsOf, hasDynamicChild, openingOf } from "./elements.js";

export interface Head {
  /** Where to show that the head lacks something. */
  range: Range;
  element: Element | undefined;
  children: Element[];
  /** False if a hole, a component or a server-side include may add to it. */
  isComplete: boolean;
}

export function rootOf(document: Document): Element | undefined {
  return document.isPage ? childElementsOf(document).find(({ name }) => name === "html") : undefined;
}

/** The head that is written, or that a doctype implies even if it is empty. */
export function headOf(document: Document): Head | undefined {
  const root = rootOf(document) ?? document;
  const element = childElementsOf(root).find(({ name }) => name === "head");
  const range = element?.startTag
    ? openingOf(element)
    : document.children.find(({ type }) => type === "Doctype")?.range;
  if (!range || (!element && !document.isPage)) return undefined;
  const children = element ? childElementsOf(element) : [];
  const around = element?.startTag ? [element] : element ? [document, root, element] : [document, root];
  const isOpen = around.some(
    (parent) => hasDynamicChild(parent) || parent.children.some((node) => node.type === "Comment" && isInclude(node)),
  );
  return { range, element, children, isComplete: !isOpen && !children.some(isComponent) };
}

export function isInclude(comment: { value: string }): boolean {
  return /^#\s*include\b/.test(comment.value);
}
