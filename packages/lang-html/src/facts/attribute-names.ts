import { htmlElementAttributes } from "html-element-attributes";
import { htmlEventAttributes } from "html-event-attributes";
import { foreignContent } from "parse5";
import type { Attribute } from "../ast.js";

const ON_ANY_ELEMENT = new Set([...htmlElementAttributes["*"]!, ...htmlEventAttributes, "role"]);
const PREFIXED = /^(?:aria|data)-/;
const XML_NAME = /^(?:xlink:|xml:|xmlns:xlink$)/;
/** Punctuation that no standard name has (`[a]`, `(a)`, `*a`, `#a`, `:a`, `@a`, `.a`, `?a`), or a framework's prefix. */
const FRAMEWORK_NAME = /[^a-z\d\u0080-\uffff-]|^(?:bind|bindon|i18n|let|on|ref|v|x)-/;

/** Whether HTML defines the attribute for its element. */
export function isStandardAttribute({ name, parent }: Attribute): boolean {
  if (ON_ANY_ELEMENT.has(name) || PREFIXED.test(name)) return true;
  return Object.hasOwn(htmlElementAttributes, parent.name) && htmlElementAttributes[parent.name]!.includes(name);
}

/** Whether the name is in a framework's syntax. Angular, Lit, Vue and the like tell the cases of its letters apart. */
export function isFrameworkAttribute({ name }: Attribute): boolean {
  return FRAMEWORK_NAME.test(name) && !XML_NAME.test(name);
}

/** The name in the DOM. It is in lower case, except for some names of SVG and MathML, such as `viewBox`. */
export function domNameOf({ name, parent }: Attribute): string {
  if (parent.namespace === "html") return name;
  const token = { attrs: [{ name, value: "" }] } as Parameters<typeof foreignContent.adjustTokenSVGAttrs>[0];
  if (parent.namespace === "svg") foreignContent.adjustTokenSVGAttrs(token);
  else foreignContent.adjustTokenMathMLAttrs(token);
  return token.attrs[0]!.name;
}
