import type { Namespace, Parent } from "../ast.js";
import { ELEMENT_NAMES } from "../facts/elements.js";
import { setOf } from "../facts/words.js";

/** The elements of SVG and MathML that hold HTML. */
const INTEGRATION_POINTS = {
  svg: setOf("foreignObject desc title"),
  mathml: setOf("mi mo mn ms mtext annotation-xml"),
};
const SVG_SPELLINGS = new Map([...ELEMENT_NAMES.svg].map((name) => [name.toLowerCase(), name]));

export function contentNamespaceOf(parent: Parent): Namespace {
  if (parent.type === "Document" || parent.namespace === "html") return "html";
  return INTEGRATION_POINTS[parent.namespace].has(parent.name) ? "html" : parent.namespace;
}

export function namespaceOf(name: string, parent: Parent): Namespace {
  const inherited = contentNamespaceOf(parent);
  if (inherited !== "html") return inherited;
  if (name === "svg") return "svg";
  if (name === "math") return "mathml";
  // A fragment that starts with `<path>` is meant to go into an `<svg>`.
  if (parent.type !== "Document" || parent.isPage || ELEMENT_NAMES.html.has(name)) return "html";
  return SVG_SPELLINGS.has(name) ? "svg" : ELEMENT_NAMES.mathml.has(name) ? "mathml" : "html";
}

export function spellingOf(lowerCaseName: string, namespace: Namespace): string {
  return (namespace === "svg" && SVG_SPELLINGS.get(lowerCaseName)) || lowerCaseName;
}
