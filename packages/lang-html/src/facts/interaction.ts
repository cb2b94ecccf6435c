import type { Element } from "../ast.js";
import { attributeOf, isUnknown, keywordOf, mayHave, staticValueOf } from "../tree/attributes.js";
import { setOf } from "./words.js";

const ALWAYS_INTERACTIVE = setOf("button details embed iframe label select summary textarea");
const INTERACTIVE_WITH = new Map([
  ["a", "href"],
  ["audio", "controls"],
  ["img", "usemap"],
  ["video", "controls"],
]);
const CONTROLS = setOf("button input select textarea");

/** https://html.spec.whatwg.org/multipage/dom.html#interactive-content */
export function isInteractive(element: Element): boolean {
  if (element.name === "input") return !isUnknown(element, "type") && keywordOf(element, "type") !== "hidden";
  const needed = INTERACTIVE_WITH.get(element.name);
  return needed ? attributeOf(element, needed) !== undefined : ALWAYS_INTERACTIVE.has(element.name);
}

export function tabIndexOf(element: Element): number | undefined {
  const index = Number.parseInt(staticValueOf(element, "tabindex") ?? "", 10);
  return Number.isNaN(index) ? undefined : index;
}

/** Whether the Tab key is sure to stop at the element. */
export function isTabStop(element: Element): boolean {
  if (isUnknown(element, "tabindex") || (CONTROLS.has(element.name) && mayHave(element, "disabled"))) return false;
  const tabIndex = tabIndexOf(element);
  if (tabIndex !== undefined) return tabIndex >= 0;
  const editable = keywordOf(element, "contenteditable");
  if (editable === "" || editable === "true" || editable === "plaintext-only") return true;
  return element.name !== "label" && element.name !== "img" && isInteractive(element);
}
