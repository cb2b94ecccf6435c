import type { MarkdownSource } from "../syntax/ast.js";
import { type Markup, scanHtml } from "../syntax/html.js";

/** A start tag, with its end tag if the document has one. Markdown may stand between the two. */
export interface Element {
  /** In lower case. */
  name: string;
  start: Markup;
  end: Markup | undefined;
}

/** The HTML elements of a document, in the order of their start tags. */
export function elementsOf(sourceCode: MarkdownSource): readonly Element[] {
  return sourceCode.memo(findElements);
}

function findElements(sourceCode: MarkdownSource): Element[] {
  const elements: Element[] = [];
  const open = new Map<string, Element[]>();
  for (const node of sourceCode.getNodesOfType("html")) {
    for (const tag of scanHtml(node, sourceCode.text)) {
      const name = tag.name.toLowerCase();
      if (tag.kind === "start") {
        const element = { name, start: tag, end: undefined };
        elements.push(element);
        if (!open.has(name)) open.set(name, []);
        open.get(name)!.push(element);
      } else {
        const element = open.get(name)?.pop();
        if (element) element.end = tag;
      }
    }
  }
  return elements;
}
