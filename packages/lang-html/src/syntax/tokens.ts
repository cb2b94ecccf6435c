import type { Range } from "@polyglint/core";
import type { Attribute, Child, Document, HtmlToken, Tag } from "../ast.js";

/** The tokens of a text, from its tree. White space in tags and around text is in no token. */
export function tokensOf(text: string, document: Document, strayEndTags: readonly Tag[]): HtmlToken[] {
  const tokens: HtmlToken[] = [];

  function add(type: HtmlToken["type"], [start, end]: Range): void {
    const written = text.slice(start, end);
    const value = written.trim();
    const valueStart = end - written.trimStart().length;
    if (value) tokens.push({ type, value, range: [valueStart, valueStart + value.length] });
  }

  function addAttribute({ range, nameRange, valueRange, quote }: Attribute): void {
    // A component's `{alt}` has its braces around its name.
    add("AttributeName", valueRange ? nameRange : range);
    if (!valueRange) return;
    const valueStart = valueRange[0] - (quote ? 1 : 0);
    add("Punctuator", [nameRange[1], valueStart]);
    add("AttributeValue", [valueStart, range[1]]);
  }

  function addTag({ range, nameRange }: Tag, attributes: Attribute[] = [], closer = ">"): void {
    add("Punctuator", [range[0], nameRange[0]]);
    add("TagName", nameRange);
    attributes.forEach(addAttribute);
    // The text of a component may end inside a tag.
    const isClosed = range[1] > (attributes.at(-1)?.range ?? nameRange)[1] && text.endsWith(closer, range[1]);
    if (isClosed) add("Punctuator", [range[1] - closer.length, range[1]]);
  }

  function addNode(node: Child): void {
    if (node.type === "Text" || node.type === "Doctype") add(node.type, node.range);
    if (node.type !== "Element") return;
    if (node.startTag) addTag(node.startTag, node.attributes, node.selfClosing ? "/>" : ">");
    node.children.forEach(addNode);
    if (node.endTag) addTag(node.endTag);
  }

  document.children.forEach(addNode);
  for (const tag of strayEndTags) addTag(tag);
  return tokens.sort((a, b) => a.range[0] - b.range[0]);
}
