/** Which namespace a start tag is in: https://html.spec.whatwg.org/multipage/parsing.html#tree-construction */
import { firstIndexWhere } from "@polyglint/core";
import type { Element, Namespace, Parent } from "../ast.js";
import { ELEMENT_NAMES } from "../facts/elements.js";
import { setOf } from "../facts/words.js";
import { attributeOf } from "../tree/attributes.js";

const SVG_HOLDERS_OF_HTML = setOf("foreignObject desc title");
const MATHML_TOKENS = setOf("mi mo mn ms mtext");
const HTML_ENCODING = /^(?:text\/html|application\/xhtml\+xml)$/i;
const SVG_SPELLINGS = new Map([...ELEMENT_NAMES.svg].map((name) => [name.toLowerCase(), name]));

/** An element of SVG or MathML that can hold HTML. No tag inside it ends an HTML element outside it. */
export function isIntegrationPoint({ namespace, name }: Element): boolean {
  if (namespace === "svg") return SVG_HOLDERS_OF_HTML.has(name);
  return namespace === "mathml" && (MATHML_TOKENS.has(name) || name === "annotation-xml");
}

/** Whether a start tag in this parent is read as it would be in `<body>`, and not as more SVG or MathML. */
export function followsHtmlRules(name: string, parent: Parent): boolean {
  if (parent.type === "Document" || parent.namespace === "html") return true;
  if (!isIntegrationPoint(parent)) return false;
  if (MATHML_TOKENS.has(parent.name)) return name !== "mglyph" && name !== "malignmark";
  if (parent.name !== "annotation-xml" || name === "svg") return true;
  const encoding = attributeOf(parent, "encoding");
  return encoding?.hasDynamicValue ? ELEMENT_NAMES.html.has(name) : HTML_ENCODING.test(encoding?.value ?? "");
}

export function namespaceOf(name: string, parent: Parent): Namespace {
  if (parent.type === "Element" && !followsHtmlRules(name, parent)) return parent.namespace;
  if (name === "svg") return "svg";
  if (name === "math") return "mathml";
  // A fragment that starts with `<path>` is meant to go into an `<svg>`.
  if (parent.type !== "Document" || parent.isPage || ELEMENT_NAMES.html.has(name)) return "html";
  return SVG_SPELLINGS.has(name) ? "svg" : ELEMENT_NAMES.mathml.has(name) ? "mathml" : "html";
}

export function spellingOf(lowerCaseName: string, namespace: Namespace): string {
  return (namespace === "svg" && SVG_SPELLINGS.get(lowerCaseName)) || lowerCaseName;
}

/** Whether an offset is in an element of SVG or MathML, at any depth. */
export function isInForeignContent(root: Parent, offset: number): boolean {
  for (let { children } = root; ;) {
    const child = children[firstIndexWhere(children.length, (index) => children[index]!.range[1] > offset)];
    if (child?.type !== "Element" || child.range[0] > offset) return false;
    if (child.namespace !== "html") return true;
    children = child.children;
  }
}
