import type { Fix, Fixer } from "@polyglint/core";
import type { Attribute, Element } from "../ast.js";

/** How lit, Vue, Alpine, Angular and Thymeleaf bind an attribute: `.alt`, `?hidden`, `:alt`, `[attr.alt]`, `th:alt`. */
const BINDING = /^(?:[.?:]|(?:v-bind|x-bind|th):|\[(?:attr\.)?)([\w-]+)(?:\]|(?:\.(?:attr|camel|prop|sync))*)$/;

/** Beyond this many attributes, rules that ask about an element for each of them would take quadratic time. */
const FEW = 32;
const distinctAttributes = new WeakMap<Element, Map<string, Attribute>>();
const boundNames = new WeakMap<Element, Set<string | undefined>>();
const ANY_NAME = "*";

/** The first of that name, which is the one that counts. */
export function attributeOf(element: Element, name: string): Attribute | undefined {
  const { attributes } = element;
  if (attributes.length <= FEW) return attributes.find((attribute) => attribute.name === name);
  if (!distinctAttributes.has(element)) {
    distinctAttributes.set(element, new Map(attributes.toReversed().map((each) => [each.name, each])));
  }
  return distinctAttributes.get(element)!.get(name);
}

/** An attribute's value if it is written and has no hole. */
export function staticValueOf(element: Element, name: string): string | undefined {
  const attribute = attributeOf(element, name);
  return attribute?.hasDynamicValue ? undefined : attribute?.value;
}

/** The same in lower case, for the attributes whose values are keywords. */
export function keywordOf(element: Element, name: string): string | undefined {
  return staticValueOf(element, name)?.toLowerCase();
}

/** Whether a hole or a binding may set the attribute, so that nothing is known of it. */
export function isUnknown(element: Element, name: string): boolean {
  const attribute = attributeOf(element, name);
  if (attribute) return attribute.hasDynamicValue;
  const { attributes } = element;
  if (attributes.length <= FEW)
    return attributes.map(nameBoundBy).some((bound) => bound === name || bound === ANY_NAME);
  if (!boundNames.has(element)) boundNames.set(element, new Set(attributes.map(nameBoundBy)));
  return boundNames.get(element)!.has(name) || boundNames.get(element)!.has(ANY_NAME);
}

function nameBoundBy({ name, hasDynamicName }: Attribute): string | undefined {
  return hasDynamicName || name === "v-bind" ? ANY_NAME : BINDING.exec(name)?.[1];
}

export function mayHave(element: Element, name: string): boolean {
  return attributeOf(element, name) !== undefined || isUnknown(element, name);
}

/** Whether the attribute may have a value that is not blank. */
export function mayHaveText(element: Element, name: string): boolean {
  return Boolean(attributeOf(element, name)?.value.trim()) || isUnknown(element, name);
}

export function addAttribute(fixer: Fixer, element: Element, source: string): Fix {
  const last = element.attributes.at(-1);
  const canFollow = last && !endsInOpenValue(element);
  return fixer.insertTextAfterRange(canFollow ? last.range : element.startTag!.nameRange, ` ${source}`);
}

/** Takes the white space before it too, unless what follows would then join what precedes. */
export function removeAttribute(fixer: Fixer, text: string, { range: [start, end] }: Attribute): Fix {
  let from = start;
  while (/[\t\n\f\r ]/.test(text[from - 1]!)) from--;
  const staysApart = /[\t\n\f\r >]/.test(text[end]!) || (text[end] === "/" && /["']/.test(text[from - 1]!));
  return fixer.removeRange([staysApart ? from : start, end]);
}

/** Whether the rest of the tag reads the same without the attribute. A second one of its name would take its place. */
export function isRemovable(text: string, attribute: Attribute): boolean {
  const { name, range, parent } = attribute;
  if (attributeOf(parent, name) !== attribute || text[range[0] - 1] === "/") return false;
  return parent.attributes.every((other) => other === attribute || (other.name !== name && other.name[0] !== "="));
}

/** Whether the tag ends in `name=`, which would take whatever is added to the tag as its value. */
export function endsInOpenValue({ attributes }: Element): boolean {
  const last = attributes.at(-1);
  return Boolean(last?.valueRange && !last.quote && last.value === "");
}

export function replaceValue(fixer: Fixer, { nameRange, range, quote }: Attribute, value: string): Fix {
  return fixer.replaceTextRange([nameRange[1], range[1]], `=${quoted(value, quote ?? '"')}`);
}

export function quoted(value: string, mark: '"' | "'" = '"'): string {
  return mark + value.replaceAll("&", "&amp;").replaceAll(mark, mark === '"' ? "&quot;" : "&#39;") + mark;
}
