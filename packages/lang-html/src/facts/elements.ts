import { htmlVoidElements } from "html-void-elements";
import { mathmlTagNames } from "mathml-tag-names";
import { svgTagNames } from "svg-tag-names";
import type { Element, Namespace } from "../ast.js";
import { STANDARD_ELEMENTS } from "./standard.generated.js";

/** Those that earlier drafts had, the parser's alias of `<img>`, and the roots of SVG and MathML. */
const OTHER_HTML_ELEMENTS = ["command", "content", "element", "rbc", "shadow", "image", "math", "svg"];

export const ELEMENT_NAMES: Record<Namespace, ReadonlySet<string>> = {
  html: new Set([...STANDARD_ELEMENTS, ...OTHER_HTML_ELEMENTS]),
  svg: new Set(svgTagNames),
  mathml: new Set(mathmlTagNames),
};

const VOID_ELEMENTS = new Set(htmlVoidElements);

export function isVoid(element: Element): boolean {
  return element.namespace === "html" && VOID_ELEMENTS.has(element.name);
}

/** A custom element, or a framework's (`svelte:head`). It may render anything. */
export function isComponent(element: Element): boolean {
  return element.hasDynamicName || (element.namespace === "html" && /[-:]/.test(element.name));
}

/** From 1 to 6 for a heading. */
export function headingLevelOf({ name }: Element): number | undefined {
  return name.length === 2 && /h[1-6]/.test(name) ? Number(name[1]) : undefined;
}
