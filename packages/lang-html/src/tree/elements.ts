import type { Range } from "@polyglint/core";
import type { Element, Parent } from "../ast.js";

/**
 * Where a problem with an element is shown: `<img`. The whole tag would not do, because in a region a problem that
 * touches a hole is dropped.
 */
export function openingOf({ range, startTag }: Element): Range {
  return [range[0], startTag?.nameRange[1] ?? range[0]];
}

export function childElementsOf(parent: Parent): Element[] {
  return parent.children.filter((child) => child.type === "Element");
}

export function hasDynamicChild(parent: Parent): boolean {
  return parent.children.some((child) =>
    child.type === "Text" ? child.hasDynamicValue : child.type === "Element" && child.hasDynamicName,
  );
}

/**
 * Makes a search for the nearest ancestor that passes a test. It remembers its answers, so that asking for each
 * element of a file stays linear. A `<template>` ends it, as its content is a tree of its own.
 */
export function ancestorFinder(test: (ancestor: Element) => boolean): (element: Element) => Element | undefined {
  const nearest = new Map<Element, Element | undefined>();
  return function find({ parent }): Element | undefined {
    if (parent.type === "Document") return undefined;
    if (!nearest.has(parent)) {
      nearest.set(parent, test(parent) ? parent : parent.name === "template" ? undefined : find(parent));
    }
    return nearest.get(parent);
  };
}
