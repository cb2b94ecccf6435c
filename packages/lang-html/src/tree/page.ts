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

/** Thymeleaf's attributes that put other markup in the place of an element, or of its content. */
const REPLACES = /^(?:data-)?(?:th[:-](?:replace|insert|include)|layout[:-]decorat(?:e|or))$/;
const NAMES_FRAGMENT = /^(?:data-)?th[:-]fragment$/;

const has = ({ attributes }: Element, pattern: RegExp): boolean => attributes.some(({ name }) => pattern.test(name));

function htmlOf(document: Document): Element | undefined {
  return document.isPage ? childElementsOf(document).find(({ name }) => name === "html") : undefined;
}

/** Whether `<html>` only wraps parts that a server puts into another page, so that no browser gets it. */
function isWrapper(html: Element): boolean {
  const holdsFragment = (parent: Element, depth: number): boolean =>
    depth > 0 && childElementsOf(parent).some((child) => has(child, NAMES_FRAGMENT) || holdsFragment(child, depth - 1));
  return has(html, REPLACES) || (!has(html, NAMES_FRAGMENT) && holdsFragment(html, 3));
}

/** Whether the written root is one such as `<html{% if a %} lang="b"{% endif %}>`, which is then in the implied body. */
function hidesWrittenRoot(html: Element): boolean {
  const inner = html.implied ? childElementsOf(html).flatMap((part) => childElementsOf(part)) : [];
  return inner.some(({ name, hasDynamicName }) => hasDynamicName && /^html\W/i.test(name));
}

function isUnknowable(html: Element): boolean {
  return isWrapper(html) || hidesWrittenRoot(html);
}

export function rootOf(document: Document): Element | undefined {
  const html = htmlOf(document);
  return html && !isUnknowable(html) ? html : undefined;
}

/** Whether a page has scripts and nothing to show, as an extension's background page does. */
export function isOnlyScripts(document: Document): boolean {
  const names = (htmlOf(document)?.children ?? [])
    .flatMap((node) => (node.type === "Element" && /^(?:head|body)$/.test(node.name) ? node.children : [node]))
    .flatMap((node) => (node.type === "Element" ? node.name : node.type === "Text" && node.value.trim() ? "#text" : []))
    .filter((name) => name !== "meta" && name !== "title");
  return names.length > 0 && names.every((name) => name === "script");
}

/** The head that is written, or that a doctype implies even if it is empty. */
export function headOf(document: Document): Head | undefined {
  const html = htmlOf(document);
  const root = html ?? document;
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
  const isReplaced = (html && isUnknowable(html)) || [element, ...children].some((each) => each && has(each, REPLACES));
  return { range, element, children, isComplete: !isOpen && !isReplaced && !children.some(isComponent) };
}

export function isInclude(comment: { value: string }): boolean {
  return /^#\s*include\b/.test(comment.value);
}
